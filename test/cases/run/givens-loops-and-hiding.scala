import scala.reflect.{classTag, NoManifest}

class Label(val text: String)
class Holder { implicit val label: Label = Label("imported") }

given outer: Label = Label("outer")
object Inner:
  given first: Label = Label(summon[Label].text + "!")
object Later:
  given Int = summon[Label].text.length
  given later: Label = Label("")

def hidden(holder: Holder) =
  import holder.*
  implicit val label: Label = Label("defined")
  summon[Label].text

trait Printer[-T] { def name: String }
object Printers:
  implicit val anything: Option[Printer[Any]] = Some(new Printer[Any] { def name = "any" })
  implicit val text: Option[Printer[String]] = Some(new Printer[String] { def name = "text" })
  def chosen = implicitly[Option[Printer[String]]].get.name

object Ids { opaque type Id = String }

object Strict:
  import scala.language.strictEquality
  def same = Option(1) == Option(1) && (1, "a", true, 'c') == (1, "a", true, 'c')

@main def Test(): Unit =
  assert(Inner.first.text == "outer!" && Later.given_Int == 5)
  assert(hidden(Holder()) == "defined")
  assert(Printers.chosen == "text")
  assert(classTag[Ids.Id].runtimeClass == classOf[String])
  assert(manifest[Map[Int, List[String]]].typeArguments.last.typeArguments == List(manifest[String]))
  assert(optManifest[Ids.Id] == NoManifest)
  assert(2 * BigInt(3) == 6 && Strict.same)
