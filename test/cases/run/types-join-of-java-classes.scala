// The join of two classes leaves out a superclass that is private to another package.

object Test:
  def main(args: Array[String]): Unit =
    val texts = List(java.lang.StringBuilder("a"), StringBuffer("bc"))
    assert(texts.map(_.length) == List(1, 2))
