// What an inline body or a repeated inline argument defines is copied for each expansion.
trait Greeter:
  def greet(name: String): String

inline def greeter(prefix: String): Greeter = new Greeter:
  private var count = 0
  def greet(name: String) = { count += 1; s"$prefix $name $count" }

inline def boxed[T](value: T): String =
  class Box[+A](val content: A)
  object Box:
    def unapply[A](box: Box[A]) = Some(box.content)
    def empty = Box(None)
  Box(value) match
    case Box(content) => s"$content ${Box.empty.content}"

inline def parity(n: Int): Boolean =
  def isEven(k: Int): Boolean = k == 0 || isOdd(k - 1)
  def isOdd(k: Int): Boolean = k != 0 && isEven(k - 1)
  lazy val answer = isEven(n)
  answer

inline def twice[T](inline code: T): List[T] = List(code, code)
inline def guarded(inline code: Int): Int =
  try code
  catch case e: IllegalStateException => e.getMessage.length
  finally print("finally ")

def firstNegative(values: List[Int]): Int =
  twice(values.foreach(value => ()))
  twice(if values.head < 0 then return values.head)
  0

@main def Test(): Unit =
  val (hello, bye) = (greeter("hello"), greeter("bye"))
  println(List(hello.greet("a"), hello.greet("b"), bye.greet("c")))
  println(boxed(1) + " " + boxed("two"))
  println(s"${parity(10)} ${parity(7)}")
  println(twice { class Local(val n: Int); var sum = 0; List(1, 2).foreach(n => sum += Local(n).n); sum })
  println(twice { inline def square(n: Int) = n * n; square(4) })
  println(twice(List(1, 2).collect { case n if n > 1 => n }))
  println(1 + guarded(throw IllegalStateException("four")))
  println(firstNegative(List(-3)))
