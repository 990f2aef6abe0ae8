case class Pair(a: Int, b: Int)
object Plain
object Wrong { def unapply(i: Int): String = "" }
var changing = 1

def twice(p: Pair) = p match { case Pair(x, x) => } // error
def count(p: Pair) = p match { case Pair(x) => } // error
def alternative(p: Pair) = p match { case Pair(x, 1) | Pair(1, _) => } // error
def noExtractor(p: Pair) = p match { case Plain(x) => x } // error
def result(i: Int) = i match { case Wrong(x) => } // error
def unstable(i: Int) = i match { case `changing` => } // error
def field(p: Pair) = p match { case Pair(c = x) => } // error
def literal(i: Int) = i match { case "one" => } // error
def generator(l: List[Option[Int]]) = for Some(x) <- l yield x // error
