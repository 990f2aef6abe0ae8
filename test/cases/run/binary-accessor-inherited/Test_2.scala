// A subclass's inline method goes through the accessors that its parent has published.
// javap Gauge lacks inline\$
class Gauge extends lib.Meter:
  inline def next: String = { reading += 1; s"${scaled(3)} ${scaled("x")}" }

@main def Test(): Unit = println(Gauge().next)
