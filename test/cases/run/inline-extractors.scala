// beyond scalac
object Even:
  inline def unapply(n: Int): Option[Int] = if n % 2 == 0 then Some(n / 2) else None
class Prefix(text: String):
  inline def unapply(whole: String): Boolean = whole.startsWith(text)
object Letters:
  inline def unapplySeq(text: String): Option[List[Char]] = Some(text.toList)

inline def halve(n: Int) = n match
  case Even(half) => half
  case _          => -1

@main def Test(): Unit =
  val Ab = Prefix("ab")
  println(List(halve(8), halve(3)))
  println(List("abc", "xy").map { case Ab() => "prefixed"; case Letters(a, b) => s"$b$a" })
