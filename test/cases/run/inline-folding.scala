// Folding gives what the JVM would compute, and leaves division by zero to it.
// javap Test$#folded lacks [ilfd](add|mul|div|rem|shl|shr|ushr|neg)
object Test:
  inline def all(inline i: Int, inline l: Long, inline f: Float, inline d: Double) =
    List[Any](i + 1, i << 33, -i >>> 28, l * l, l >> 65, f / 3, f + 0.1, d * -0.0, d / 0, 0.0 / 0 == 0.0 / 0, d.toInt, i.toByte)
  def folded = all(Int.MaxValue, Long.MaxValue, 1f, 1e30)
  def computed(i: Int, l: Long, f: Float, d: Double) = all(i, l, f, d)
  inline def divide(inline a: Int, inline b: Int) = a / b

  def main(args: Array[String]): Unit =
    assert(folded.toString == computed(Int.MaxValue, Long.MaxValue, 1f, 1e30).toString)
    println(folded)
    println(try divide(1, 0) catch case _: ArithmeticException => "thrown")
