import scala.compiletime.*

object Defaults:
  given text: String = "text"
  given number: Int = 1
  implicit val flag: Boolean = true

class Holder { given Long = 2L }

object Library:
  inline def alone = { import Defaults.given; summonInline[String] }
  inline def byType = { import Defaults.given Int; (summonInline[Int], summonFrom { case text: String => text; case _ => "none" }) }
  inline def byName = { import Defaults.{number as _, given}; (summonInline[String], summonFrom { case n: Int => n; case _ => 0 }) }
  inline def wildcard = { import Defaults.*; summonInline[Boolean] }
  inline def fromParameter(holder: Holder) = { import holder.given; summonInline[Long] }
  inline def ordered =
    val before = summonFrom { case n: Int => n; case _ => 0 }
    val inner = { import Defaults.text; summonInline[String] }
    import Defaults.number
    val after = summonInline[Int]
    (before, inner, after, summonFrom { case text: String => text; case _ => "none" })
