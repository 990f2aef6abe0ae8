// A generated `equals` compares fields as `a == b` in a source does, so an overload of `==` counts.
class Loose:
  def ==(other: Loose): Boolean = true
  def ==(other: Int): Boolean = false

class Strict:
  def ==(other: Int): Boolean = true

case class Pair(loose: Loose, n: Long)
case class Single(strict: Strict)
class Wrapper(val loose: Loose) extends AnyVal

object Test:
  def main(args: Array[String]): Unit =
    assert(Pair(Loose(), 1) == Pair(Loose(), 1))
    assert(Pair(Loose(), 1) != Pair(Loose(), 2))
    assert(Single(Strict()) != Single(Strict()))
    assert(Wrapper(Loose()) == Wrapper(Loose()))
