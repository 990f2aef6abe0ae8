import tools.*

case class Point(x: Int, y: Int) derives Describe

object Test extends Counter:
  def main(args: Array[String]): Unit =
    println(bump() + bump())
    println(summon[Describe[Point]].text)
    val text: String = Tools.zero("text")
    println(text + Tools.one + Tools.ordered[Int] + Tools.ordered[Point])
    println(List(List(1, 2, 3), Some(2), (1, "pair"), 5).map(Tools.classify(_)))
    println(Tools.guarded(1 / args.length))
    println(Tools.locals(3))
    println(Square(2).area + (Square(3): Shape).area)
