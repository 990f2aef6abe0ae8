import scala.language.{dynamics, postfixOps}
import scala.reflect.Selectable.reflectiveSelectable

class Recorder extends Dynamic:
  var last = ""
  def selectDynamic(name: String) = name.length
  def updateDynamic(name: String)(value: Int) = last = s"$name=$value"
  def applyDynamic[T](name: String)(args: T*) = s"$name${args.mkString("(", ",", ")")}"
  def applyDynamicNamed(name: String)(args: (String, Any)*) = args.map(_._1).mkString(name, ",", "")

class Row extends Selectable:
  type Fields = (id: Int, title: String)
  def selectDynamic(name: String): Any = if name == "id" then 7 else name

class Cell:
  private var content = 0
  def value = content
  def value_=(next: Int) = content = next * 2
  def unary_! = -content
  def twice = 2 * content

extension (cell: Cell)
  def half = cell.value / 2
  def half_=(next: Int) = cell.value = next
  def quarter = half / 2

case class Point(x: Int, y: Int)

@main def Test(): Unit =
  val recorder = Recorder()
  recorder.size = recorder.size + 1
  assert(recorder.last == "size=5" && recorder.f(1, 2) == "f(1,2)" && recorder.g[String]("a") == "g(a)" && recorder.h(a = 1, b = 2) == "ha,b")
  assert(Row().id + Row().title.length == 12)
  val closeable: { def pad(width: Int): String; val size: Int } = new { def pad(width: Int) = " " * width; val size = 2 }
  assert(closeable.pad(closeable.size) == "  ")

  val cell = Cell()
  cell.value = 1
  cell.value += 1
  cell.half += 1
  assert(cell.value == 8 && !cell == -8 && (cell twice) == 16 && cell.quarter == 2)

  val pairs = for n <- List(1, 2, 3); double = n * 2; if double > 2; case (a, "b") <- List((1, "a"), (2, "b")); sum = a + double yield sum
  assert(pairs == List(6, 8))
  assert((for start = 2; N <- Some(start) yield N).contains(2))
  assert(List((1, 2)).map((a, b) => a + b) == List(3))
  assert(List(1, 2).zip(List(3, 4)).map(Point.apply) == List(Point(1, 3), Point(2, 4)))

  val person = (name = "Ada", born = 1815)
  val plain: (String, Int) = person
  assert(person.born == plain._2)
  val wide = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, "last")
  assert(wide(22).length == 4)

  val handler: PartialFunction[Throwable, String] = { case _: ArithmeticException => "zero" }
  assert((try (1 / (cell.value - 8)).toString catch handler) == "zero")
  val message: String = try (try sys.error("other") catch handler) catch (e => e.getMessage)
  assert(message == "other")
  val first = [T] => (items: List[T]) => items.head
  val sized: [T] => List[T] => Int = [T] => items => items.size
  assert(first(List("a")) + sized(List(1)) == "a1")
  val small: Byte = 100 + 27
  val letter: 'c' = 99.toChar
  val ratio: Float = 0.1
  assert(small + letter == 226 && ratio == 0.1f && (0 until 3).sum == 3)
