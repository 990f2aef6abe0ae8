case class Pair(first: Int, second: Int):
  def _1 = second
  def _2(offset: Int) = second + offset

@main def Test =
  val pair = Pair(1, 2)
  assert(pair._1 == 2 && pair._2 == 2 && pair._2(1) == 3)
