//> using options -opt-inline:<sources>
// beyond scalac
// Expanding @inline changes nothing that a program can see.
// javap Test$#scaled lacks Scale.times
// javap Test$#answer lacks Loud\$.answer
// javap Test$#forwarded lacks Loud\$.forward
// javap Test$#atCall lacks Loud\$.plain
// javap Test$#nested lacks Loud\$.(answer|next)
// javap Test$#kept has Scale.times
final class Scale(val factor: Int):
  @inline def times(n: Int): Int = n * 2
object Loud:
  println("initialised")
  @inline def answer: Int = 42
  @inline def next: Int = answer + 1
  def forward(n: Int): Int = plain(n)
  def plain(n: Int): Int = n * n + 1

object Around:
  println("around")
  @inline def one: Int = 1
  class Inner:
    def two: Int = one + 1

object Test:
  def scaled(scale: Scale): Int = scale.times({ println("argument"); 2 })
  def answer: Int = Loud.answer
  def nested: Int = Loud.next
  def forwarded(n: Int): Int = Loud.forward(n)
  def atCall(n: Int): Int = Loud.plain(n): @inline
  def kept(scale: Scale): Int = scale.times(1): @noinline
  def main(args: Array[String]): Unit =
    println(new Around.Inner().two)
    println(answer)
    println(List(scaled(Scale(1)), forwarded(2), atCall(3), kept(Scale(1))))
    println(try scaled(null) catch case _: NullPointerException => "null receiver")
