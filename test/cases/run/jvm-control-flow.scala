// `try`, jumps and loops in every position where the operand stack is busy.
import scala.annotation.{switch, tailrec}

class Pair(val first: Int, val second: String)
class Derived(n: Int) extends Pair(try 10 / n catch { case _: ArithmeticException => -1 }, { var s = ""; while s.length < n do s += "x"; s })

object Test:
  val log = StringBuilder()
  def logged[T](body: => T): (T, String) = { log.clear(); val result = body; (result, log.toString) }
  def fail(): Nothing = throw IllegalStateException("no")

  def busyStack(n: Int): Long = 1L + n * (try 10 / n catch { case _: ArithmeticException => 7 } finally log += 'f')
  def inArguments(n: Int) = Pair(try 10 / n catch { case _: Exception => 0 }, { var i = 0; while i < n do i += 1; i.toString })
  def returnsThrough(n: Int): Int =
    try
      try { if n > 0 then return n; fail() } finally log += 'a'
    catch case _: IllegalStateException => return -1
    finally log += 'b'
  def finalizerWins(): Int = try fail() finally return 2
  def finalizerThrows(): String =
    try { try return "body" finally { log += 'x'; fail() } } catch case _: IllegalStateException => "caught"
  def returnInOperand(n: Int): Double = 1.5 + (if n > 0 then return 0.5 else 2.0) + (try { if n < 0 then return -1.0; 1 } finally log += 'r')
  def matchInTry(x: Any): Int = 100 + (x match
    case n: Int => (try 10 / n catch case _: ArithmeticException => 0) + 1
    case _ => try fail() catch case e: IllegalStateException if e.getMessage == "no" => 2)
  def locked(n: Int): Int = 1 + synchronized { if n == 0 then return -1; if n < 0 then fail(); n }
  def nonLocal(xs: List[Int]): Int = { xs.foreach(x => if x > 1 then return x); 0 }
  def dense(n: Int) = (n: @switch) match { case 1 => "a"; case 2 | 3 => "b"; case 5 => "c"; case other => s"$other" }
  def sparse(n: Int) = n match { case Int.MinValue => 1; case 0 => 2; case Int.MaxValue => 3; case 0 => 4; case m if m > 5 => 5; case _ => 6 }
  @tailrec def swap(n: Int, a: Long, b: Long): Long = if n == 0 then a - b else swap(n - 1, b, a)
  @tailrec def retry(n: Int): Int = try (if n > 0 then fail() else 7) catch case _: IllegalStateException => retry(n - 1)
  @tailrec def thunks(n: Int, all: List[() => Int]): List[Int] = if n == 0 then all.map(_()) else thunks(n - 1, (() => n) :: all)

  def main(args: Array[String]): Unit =
    assert(logged(busyStack(2)) == (11L, "f") && busyStack(0) == 1L)
    assert(inArguments(0).first == 0 && inArguments(3).second == "3")
    assert(Derived(0).first == -1 && Derived(2).second == "xx")
    assert(logged(returnsThrough(3)) == (3, "ab") && logged(returnsThrough(0)) == (-1, "ab"))
    assert(finalizerWins() == 2 && logged(finalizerThrows()) == ("caught", "x"))
    assert(returnInOperand(1) == 0.5 && logged(returnInOperand(-1)) == (-1.0, "r") && returnInOperand(0) == 4.5)
    assert(List(5, 0, "").map(matchInTry) == List(103, 101, 102))
    assert(locked(0) == -1 && locked(2) == 3 && util.Try(locked(-1)).isFailure && !Thread.holdsLock(this))
    assert(nonLocal(List(1, 2, 3)) == 2 && nonLocal(Nil) == 0)
    assert((0 to 6).map(dense).mkString == "0abb4c6")
    assert(List(Int.MinValue, 0, Int.MaxValue, 9, 1).map(sparse) == List(1, 2, 3, 5, 6))
    assert(swap(1000001, 5, 3) == -2 && retry(100000) == 7 && thunks(3, Nil) == List(1, 2, 3))
