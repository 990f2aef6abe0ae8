import scala.language.implicitConversions

class Cents
class Euros
class Label
class Title extends Label

object Chained:
  implicit def cents(i: Long): Cents = ???
  implicit def euros(c: Cents): Euros = ???
  val literal: Cents = 1
  val constant: Cents = Byte.MaxValue
  def widened(i: Int): Cents = i // error
  val twice: Euros = 1L // error

object Plain:
  implicit val function: Int => Cents = ???
  val cents: Cents = 1 // error

object MixedStyles:
  implicit val label: Label = ???
  given title: Title = ???
  val chosen = summon[Label] // error {{label.*title}}

object Premature:
  given length: Int = summon[String].length // error
  given text: String = ""
