import scala.collection.immutable.ArraySeq

sealed trait Chain[+A]
case object End extends Chain[Nothing]
case class Link[A](head: A, tail: Chain[A]) extends Chain[A]

object Accumulators:
  val numbers = List(1, 2)
  val last = numbers.foldLeft(None)((_, n) => Some(n))
  val chain = numbers.foldLeft(End)((rest, n) => Link(n, rest))
  val types: (Option[Int], Chain[Int]) = (last, chain)
  def joined[T]: List[T] = List(Nil, Nil).reduceOption(_ ++ _).getOrElse(Nil)

object Harmonised:
  val doubles = List(1).map(n => if n > 0 then 1 else 2.5).sum
  val longs = List(1).map(n => try n.toLong catch case _: Exception => 0).sum
  val types: (Double, Long) = (doubles, longs)

object LaterUse:
  val built = ArraySeq.newBuilder.addOne(1).result()
  val typed: ArraySeq[Int] = built

object Operators:
  var table = Map("a" -> 1)
  table += ("b", 2)

object Thunks:
  def lazily[T](get: () => T): T = get()
  val cls = lazily(this.getClass)

object PartlyApplied:
  def log(text: String)(level: Int): Unit = ()
  log("a".trim)
