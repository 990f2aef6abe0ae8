// A given search in an expansion sees the caller's scope, and what the body defines or imports.
import scala.compiletime.{summonFrom, summonInline}

class Mode(val name: String)
object Modes:
  given quiet: Mode = Mode("imported")

inline def current: String = summonFrom:
  case mode: Mode => mode.name
  case _          => "none"

inline def defined: String =
  given Mode = Mode("defined")
  current

inline def imported: String =
  import Modes.given
  summonInline[Mode].name

transparent inline def early: String = current

inline def twice(inline text: String) = text + " " + text
def withMode(body: Mode ?=> String) = body(using Mode("parameter"))

trait Tag[T]:
  def text: String
object Tag:
  inline given [T]: Tag[T] = new Tag[T]:
    def text = current

class Width[T](val bits: Int)
trait AnyWidth:
  given unknown[T]: Width[T] = Width(0)
object Width extends AnyWidth:
  transparent inline given known[T]: Width[T] = inline compiletime.erasedValue[T] match
    case _: Int => Width[T](32)
inline def widths = List(summonInline[Width[String]].bits, summonInline[Width[Int]].bits)

@main def Test(): Unit =
  println(s"$current $defined $imported")
  println(twice(withMode(current)))
  println({ import Modes.given; current })
  println(early + " " + withMode(early))
  println(widths)
  locally:
    given Mode = Mode("local")
    println(summonInline[Tag[Int]].text)
