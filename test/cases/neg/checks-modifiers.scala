final sealed class Contradictory // error {{both}}
final trait Unmixable // error {{final}}
case class Fieldless // error {{E004}}
implicit class Binary(a: Int, b: Int) // error {{one parameter}}
class Delayed(val value: => Int) // error {{by-name}}

trait Members:
  lazy def method = 1 // error {{lazy}}
  private def hidden: Int // error {{abstract}}
  abstract def declared: Int // error {{E063}}
  transparent def plain = 1 // error {{inline}}
  opaque type Empty // error
  def variant[+T] = 1 // error {{variance}}

object Undefined:
  def missing: Int // error {{E067}}
  def local =
    final val constant = 1 // error {{local}}
    ()
