// Every shape of extractor, and the function literals that become classes.
case class Path(root: String, parts: String*)
object Even { def unapply(n: Int) = n % 2 == 0 }
object Halves { var calls = 0; def unapply(n: Int) = { calls += 1; Option.when(n > 0)((n / 2, n - n / 2)) } }
object Words { def unapplySeq(text: String) = Some(text.split(' ').toSeq) }
object Headed { def unapplySeq(text: String) = Option.when(text.nonEmpty)((text.head, text.tail.toList)) }
class Named(val isEmpty: Boolean, val get: Long)
object Positive { def unapply(n: Long) = Named(n <= 0, n) }
abstract class Shape { def area(scale: Int): Double; def twice = area(2) }
trait Marked extends Exception

object Test:
  def describe(x: Any): String = x match
    case Path("/", first, rest*) => s"$first+${rest.size}"
    case Halves(0, _) => "tiny"
    case Halves(a, b) if a != b => "odd"
    case n @ Even() => s"even $n"
    case Positive(n) => s"long $n"
    case Words("say", what) => what
    case Headed('#', c, _*) => s"tag $c"
    case Array(1, _*) | List(1, _) => "starts with one"
    case (a, b) :: _ if a == b => "twins"
    case _ => "nothing"

  def caught(e: Throwable) = try throw e catch
    case _: IllegalStateException => "state"
    case _: Marked => "marked"
    case e: RuntimeException if e.getMessage == "x" => "x"

  def main(args: Array[String]): Unit =
    val inputs = List(Path("/", "a", "b"), 1, 3, 4, 5L, "say hi", "#ab", Array(1), List(1, 2), List((2, 2)), null)
    assert(inputs.map(describe).mkString("|") == "a+1|tiny|odd|even 4|long 5|hi|tag a|starts with one|starts with one|twins|nothing")
    assert(Halves.calls == 3)
    assert(util.Try((args.length: Any) match { case "" => 1 }).failed.get.isInstanceOf[MatchError])
    assert(List(IllegalStateException(), new Marked {}, RuntimeException("x")).map(caught) == List("state", "marked", "x"))
    assert(util.Try(caught(RuntimeException("y"))).failed.get.getMessage == "y")

    var runs = 0
    val partial: PartialFunction[Int, String] = { case n if List(1, 2).exists(_ == n) => runs += 1; s"got $n" }
    assert(partial.isDefinedAt(1) && !partial.isDefinedAt(3) && runs == 0)
    assert(List(1, 3).collect(partial) == List("got 1") && partial.applyOrElse(2, null) == "got 2")
    val square: Shape = scale => scale * scale
    assert(square.twice == 4.0)
    assert(f"${1.5}%5.2f|${7}%03d|$runs%%|${"a"}%-2s|" == " 1.50|007|2%|a |" && raw"\n$runs" == "\\n2")
