case class Both[A, B](a: A, b: B)
infix case class And[A, B](a: A, b: B)

object Infix:
  val both: Int Both Int = Both(1, 2) // warn
  val quoted: Int `Both` Int = both
  val and: Int And Int = And(1, 2)
  val a Both b = both // warn
  val c And d = and
