sealed trait Shape
case class Circle(radius: Int) extends Shape
case object Dot extends Shape
class Blob extends Shape

enum Step:
  case Start, Stop
  case Turn(left: Boolean)

case class Flags(all: Boolean*)
object Maybe { def unapply(shape: Shape): Option[Int] = None }
object Always { def unapply(shape: Shape): Some[Boolean] = Some(true) }

object Missing:
  def boolean(b: Boolean) = b match { case true => } // warn {{E029.*false}}
  def child(s: Shape) = s match { case Circle(_) => ; case Dot => } // warn {{_: Blob}}
  def field(s: Step) = s match { case Step.Start | Step.Stop | Step.Turn(true) => } // warn {{Step.Turn\(false\)}}
  def guarded(s: Shape) = s match { case Circle(r) if r > 0 => ; case Dot | (_: Blob) => } // warn {{Circle\(_\)}}
  def pair(p: (Boolean, Boolean)) = p match { case (true, _) | (_, true) => } // warn {{\(false, false\)}}
  def named(p: (on: Boolean, n: Int)) = p match { case (on = true) => } // warn {{false, _}}
  def chain(p: Boolean *: Int *: EmptyTuple) = p match { case true *: _ => } // warn {{false}}
  def union(u: Int | String) = u match { case _: Int => } // warn {{_: String}}
  def literals(u: 1 | 2) = u match { case 1 => } // warn {{2}}
  def bounded[S <: Shape](s: S) = s match { case Dot => } // warn {{Circle}}
  def list(l: List[Int]) = l match { case List(_) | Nil => } // warn {{List\(_, _, _\*\)}}
  def repeated(f: Flags) = f match { case Flags() | Flags(true, _*) => } // warn {{Flags\(false, _\*\)}}
  def refutable(s: Shape) = s match { case Maybe(_) => } // warn {{Dot}}
  def irrefutable(s: Shape) = s match { case Always(true) => } // warn {{Always\(false\)}}
  def java(d: _root_.java.time.DayOfWeek) = d match { case _root_.java.time.DayOfWeek.MONDAY => } // warn {{TUESDAY}}
  def function(o: Option[Shape]) = o.map { case Dot => 1 } // warn {{Blob}}

object Complete:
  def open(i: Int, s: Seq[Int]) = (i match { case 1 => }, s match { case Seq() => })
  def lists(l: List[Int]) = l match { case Seq() => ; case List(_) => ; case _ :: _ :: _ => }
  def irrefutable(s: Shape) = s match { case Always(true) => ; case Always(false) => }
  def empty(e: Either[Nothing, Int]) = e match { case Right(_) => }
  def partial(l: List[Shape]) = l.collect { case Dot => 1 }
  def filtered(l: List[Shape]) = for case Circle(r) <- l yield r
  def waived(s: Shape) = ((s: @unchecked) match { case Dot => }, s.runtimeChecked match { case Dot => })
