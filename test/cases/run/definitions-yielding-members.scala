case class Resized(width: Int):
  def copy(text: String): Resized = Resized(text.length)

case class Clamped(n: Int):
  def copy(n: Int = 0): Clamped = Clamped(n.min(9))

enum Token:
  case Word(text: String)
object Token:
  object Word:
    def blank = Token.Word("")

class Pairs[A](val items: List[A]):
  def this(item: A, twin: A => A = identity[A]) = this(List(item, twin(item)))

object Words:
  extension (text: String) def words = text.split(' ').toList

object Test:
  import Words.*

  def main(args: Array[String]): Unit =
    assert(Resized(1).copy("abc") == Resized(3) && Resized(1).copy(width = 2) == Resized(2))
    assert(Clamped(5).copy() == Clamped(0) && Clamped(5).copy(20) == Clamped(9))
    assert(Token.Word.blank == Token.Word(""))
    assert(Pairs(1, (n: Int) => n + 1).items == List(1, 2) && new Pairs("a").items == List("a", "a"))
    val words = "a b".words
    assert(words == List("a", "b"))
    println("done")
