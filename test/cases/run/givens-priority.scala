import scala.util.NotGiven

class Label(val text: String)
class Wide(text: String) extends Label(text)

trait Show[T]:
  def show(value: T): String
trait Fallbacks:
  given any: [T] => Show[T] = _ => "any"
object Show extends Fallbacks:
  given Show[Int] = i => s"int $i"
  given list: [T: Show as element] => Show[List[T]] = _.map(element.show).mkString("[", ", ", "]")

class Money
object Money:
  given Show[Money] = _ => "money"

object Units:
  opaque type Metres = Int
  object Metres:
    def apply(i: Int): Metres = i
    given Ordering[Metres] = Ordering.Int.reverse

object Old:
  implicit val general: Label = Label("general")
  implicit val specific: Wide = Wide("specific")
  def chosen = implicitly[Label].text

object New:
  given general: Label = Label("general")
  given specific: Wide = Wide("specific")
  def chosen = summon[Label].text

object Test:
  def show[T](value: T)(using s: Show[T]) = s.show(value)
  def label(using l: Label = Label("default")) = l.text
  def nested(using Label) =
    given Label = Label("inner")
    label
  def kind[T](using absent: NotGiven[T =:= Int] = null) = if absent == null then "int" else "other"

  def main(args: Array[String]): Unit =
    assert(show(List(List(1), Nil)) == "[[int 1], []]")
    assert(show("text") == "any")
    locally:
      given Show[Int] = _ => "local"
      assert(show(List(1)) == "[local]")
    assert(List(Units.Metres(1), Units.Metres(2)).min == Units.Metres(2))
    assert(Old.chosen == "specific" && New.chosen == "general")
    assert(label == "default" && nested(using Label("outer")) == "inner")
    assert(kind[Int] == "int" && kind[String] == "other")
    locally:
      import New.{given Wide}
      assert(label == "specific")
