class Box(val size: Int):
  def grow(by: Int, times: Int = 1): Box = this
  def reset(): Unit = ()
  def pick(a: Int, b: Long) = 1
  def pick(a: Long, b: Int) = 2
abstract class Shape

object Calls:
  val box = Box(1)
  box.grow() // error {{E171.*by}}
  box.grow(1, 2, 3) // error {{takes 2 arguments}}
  box.grow(1, time = 2) // error {{no parameter time.*times}}
  box.grow(1, by = 2) // error {{already}}
  box.grow(List(1)*) // error {{repeated}}
  box.grow(using 1) // error {{using}}
  box.grow[Int](1) // error {{E050}}
  box.size(1) // error {{E050}}
  box.reset // error {{E100}}
  box.pick(1, 1) // error {{E051}}
  box.pick("a", 1) // error {{E134.*String, Int}}
  box.size = 2 // error {{E052}}
  List.empty[Int, Int] // error {{E023}}
  new Shape // error {{E042}}

object Values:
  val f = x => x // error {{E081}}
  val g: Int => Int = (a, b) => a // error {{E086}}
  val b: Byte = 128 // error {{E007}}
  val p = java.util // error {{E119}}
  val t = (a = 1, a = 2) // error {{named a}}
  def array[T] = new Array[T](1) // error {{ClassTag}}
  def inferred(n: Int) = return n // error {{E089}}
  val outside: Int = return 1 // error {{E091}}
  def kind[T] = classOf[T] // error {{E170}}
  val once = List(1).map(n => missing(n)).filter(_.isValid).size // error {{E006}}
