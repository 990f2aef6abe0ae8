case class Point(x: Int, y: Int)
class Plain
object Plain
var changing = 1

def patterns(point: Point, any: Any, points: List[Option[Point]]) =
  point match { case Point(x) => } // error
  point match { case Point(x, x) => } // error
  point match { case Point(z = z) => } // error
  any match { case Plain() => } // error
  any match { case Some(x) | None => } // error
  any match { case `changing` => } // error
  for Some(p) <- points yield p // error
