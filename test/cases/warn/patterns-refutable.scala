object Total { def unapply(i: Int): Some[Int] = Some(i) }
object Partial { def unapply(i: Int): Option[Int] = None }

def definitions(o: Option[Int], l: List[Int], p: (Int, Option[Int])) =
  val Some(a) = o // warn {{runtimeChecked}}
  val b :: _ = l // warn
  val (c, Some(d)) = p // warn
  val Partial(e) = 1 // warn
  val Total(f) = 1
  val (g: Int, h) = p
  val Some(i) = o.runtimeChecked
  val Some(j) = o: @unchecked
