trait Size[T]:
  def of(value: T): Int
case class Chain(next: Option[Chain])

object Size:
  given option: [T] => (inner: Size[T]) => Size[Option[T]] = _.fold(0)(inner.of)
  given chain: (rest: => Size[Option[Chain]]) => Size[Chain] = c => 1 + rest.of(c.next)

trait Growing[T] { def name: String }
trait LastResort:
  given stop: Growing[Int] { def name = "stop" }
object Growing extends LastResort:
  given grow: [T] => Growing[List[T]] => Growing[T] { def name = "grow" }

@main def Test(): Unit =
  assert(summon[Size[Chain]].of(Chain(Some(Chain(Some(Chain(None)))))) == 3)
  assert(summon[Growing[Int]].name == "stop")
