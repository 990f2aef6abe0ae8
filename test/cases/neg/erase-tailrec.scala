import scala.annotation.tailrec

class Loops:
  @tailrec def open(n: Int): Int = open(n - 1) // error {{could override}}
  @tailrec final def never(n: Int): Int = n // error {{never calls itself}}
  @tailrec final def sum(n: Int): Int = if n == 0 then 0 else n + sum(n - 1) // error {{not in tail position}}
  @tailrec final def guarded(n: Int): Int = try guarded(n - 1) finally println() // error
  @tailrec final def either(n: Int): Boolean = n == 0 || either(n - 1)
