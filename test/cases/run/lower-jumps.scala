// `break` in its boundary's method, and a match on strings, are jumps.
// javap Test$#indexOf lacks Break|Label
// javap Test$#keyword has lookupswitch
import scala.util.boundary, boundary.break

object Test:
  def indexOf(xs: Array[Int], x: Int): Int = boundary:
    var i = 0
    while i < xs.length do { if xs(i) == x then break(i); i += 1 }
    -1
  def firstNegative(xs: List[Int]): Option[Int] = boundary:
    if xs.isEmpty then break(Some(0))
    xs.foreach(x => if x < 0 then break(Some(x)))
    None
  def observed: String = boundary(try break("jumped") catch case _: RuntimeException => "caught")
  // "Aa" and "BB" have one hash code.
  def keyword(text: String) = text match
    case "if" | "else" => 1
    case "Aa" => 2
    case "BB" | "if" => 3
    case other if other != null && other.isEmpty => 4
    case _ => 5

  def main(args: Array[String]): Unit =
    assert(indexOf(Array(4, 5), 5) == 1 && indexOf(Array(4), 5) == -1)
    assert(List(Nil, List(1, -2), List(1)).map(firstNegative) == List(Some(0), Some(-2), None) && observed == "caught")
    assert(List("if", "else", "Aa", "BB", "", "C#", null).map(keyword) == List(1, 1, 2, 3, 4, 5, 5))
