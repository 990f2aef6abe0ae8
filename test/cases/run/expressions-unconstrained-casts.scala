// A type argument that is the whole result of a method without arguments follows what is expected, and is not Nothing.
trait Source[+A]
case class Constant[A](value: A) extends Source[A]

object Test:
  def show(value: Any): String = value.toString
  def constant[A](value: Any): Source[A] = Constant(value.asInstanceOf)

  def main(args: Array[String]): Unit =
    val text: Any = "a"
    assert(show(text.asInstanceOf) == "a")
    assert(text.asInstanceOf.asInstanceOf[String] == "a")
    assert(constant[String](text) == Constant("a"))
