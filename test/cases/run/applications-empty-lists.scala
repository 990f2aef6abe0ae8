// A member without a parameter list may be called with (), if it overrides one that has them.
class Countdown(private var left: Int) extends java.util.Iterator[Int]:
  def hasNext = left > 0
  def next =
    left -= 1
    left
  override def toString = s"$left left"

class Fault(reason: String) extends Exception:
  override val getMessage = reason

case class Point(x: Int)

@main def Test =
  val countdown = Countdown(2)
  assert(countdown.hasNext() && countdown.next() == 1)
  assert(countdown.toString().length == 6)
  assert(Fault("late").getMessage() == "late")
  assert(Point.toString() == "Point")
