sealed trait Shape
case class Circle(radius: Int) extends Shape
case object Dot extends Shape
object Maybe { def unapply(shape: Shape): Option[Int] = None }
object Other { def unapply(shape: Shape): Option[Int] = None }

def afterCatchAll(i: Int) = i match
  case _ =>
  case 1 => // warn {{E030}}

def onlyNull(s: Shape) = s match
  case Circle(_) | Dot =>
  case _               => // warn {{E121}}
  case _               => // warn {{E030}}

def explicitNull(s: Shape) = s match
  case _: Shape =>
  case null     =>

def byClass(a: Any) = a match
  case _: String => 1
  case "text"    => 2 // warn {{E030}}
  case 1         => 3
  case _         => 4

def widened(l: Long) = l match
  case 1  =>
  case 1L => // warn {{E030}}
  case _  =>

def extractors(s: Shape) = s match
  case Maybe(_) =>
  case Other(1) =>
  case Maybe(1) => // warn {{E030}}
  case _        =>

def guards(s: Shape) = s match
  case Circle(r) if r > 0 =>
  case Circle(_)          =>
  case Circle(r) if r < 0 => // warn {{E030}}
  case Dot                =>

def paths(a: Circle, b: Circle, c: Circle) = a match
  case `b` =>
  case `c` =>
  case `b` => // warn {{E030}}
  case _   =>

def partial(l: List[Shape]) = l.collect:
  case Dot => 1
  case Dot => 2 // warn {{E030}}

def defensiveDefault(o: Option[Boolean]) = o match
  case Some(true) | Some(false) | None =>
  case _                               =>

def nullTwice(s: String) = s match
  case "text" | null =>
  case null          => // warn {{E030}}
  case _             =>
