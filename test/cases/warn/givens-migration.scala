//> using options -source 3.6 -feature
class Wide
class Narrow extends Wide
given wide: Wide = Wide()
given narrow: Narrow = Narrow()
val chosen = summon[Wide] // warn {{E205.*narrow.*wide}}

object Converting:
  given Conversion[Int, Wide] = _ => Wide()
  val converted: Wide = 1 // warn {{implicitConversions}}
