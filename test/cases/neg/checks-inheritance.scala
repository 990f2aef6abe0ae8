final class Closed
class Opens extends Closed // error {{final}}
class Another extends Option[Int] // error {{sealed}}

enum Suit { case Hearts }
class Joker extends Suit // error {{own cases}}

case class Point(x: Int)
case class Pixel(y: Int) extends Point(y) // error {{ancestor}}

trait Named(name: String)
class Nameless extends Named // error {{argument}}
class First extends Named("first")
class Second extends First, Named("second") // error {{already}}

trait Box[T]
class IntBox extends Box[Int]
class Mixed extends IntBox, Box[String] // error {{conflict}}

class Outer { class Part }
class Shadow extends Outer { class Part } // error {{E069}}

class Meters(val value: Int) extends AnyVal:
  val doubled = 2 * value // error {{value class}}
class Pair(val a: Int, val b: Int) extends AnyVal // error {{one parameter}}

object Secrets:
  private class Key
  private type Count = Int
  def key: Key = ??? // error {{private}}
  def count: Count = 1
