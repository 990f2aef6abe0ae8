enum Colour:
  case Red, Green
  def next: Colour = if this == Red then Green else Red

enum Planet(val moons: Int):
  case Earth extends Planet(1)
  case Mars extends Planet(2)

enum Chain[+A]:
  case Link(head: A, tail: Chain[A])
  case End

enum Level extends java.lang.Enum[Level]:
  case Low, High

object Test:
  def failure(work: => Any) =
    try work
    catch case e: RuntimeException => e.getMessage

  def main(args: Array[String]): Unit =
    println(List(Colour.values.toList, Colour.valueOf("Green").next, Colour.fromOrdinal(1).ordinal))
    println(Planet.values.map(p => p.toString + p.moons).toList)
    val chain = Chain.Link(1, Chain.End)
    println(List(chain, chain.ordinal, Chain.End.ordinal))
    println(List(Level.High.name, Level.Low.compareTo(Level.High), Level.valueOf("Low")))
    println(failure(Colour.valueOf("Blue")))
    println(failure(Chain.fromOrdinal(0)))
