import scala.language.implicitConversions

class Wide(val value: Long)
class Label(val text: String)

object Conversions:
  implicit def repeating(count: Int)(text: String): String = text * count
  implicit def widen(value: Int): Wide = Wide(value)
  implicit def label(value: Int): Label = Label("int")
  implicit def labelWide(value: Wide): Label = Label("wide")

// Of two overloads, the one whose parameter converts to the other's is the more specific.
def pick(value: Wide) = "wide"
def pick(value: Label) = "label"

@main def Test =
  import Conversions.*
  val thrice: String => String = 3
  assert(thrice("a") == "aaa")
  assert(pick(1) == "wide")
