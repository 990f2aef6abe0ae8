// Compiled during the build, so that V8's code cache holds the parts of inlay that most programs need.
package training

import java.util.concurrent.atomic.AtomicInteger
import scala.annotation.{tailrec, targetName}
import scala.collection.mutable
import scala.util.{Failure, Success, Try}

enum Token:
  case Number(value: Double)
  case Name(text: String, quoted: Boolean = false)
  case End

sealed abstract class Tree[+A] extends Serializable {
  def size: Int = this match {
    case Leaf                 => 0
    case Node(left, _, right) => left.size + 1 + right.size
  }
}
case object Leaf extends Tree[Nothing]
final case class Node[A](left: Tree[A], value: A, right: Tree[A]) extends Tree[A]

trait Show[-A]:
  extension (a: A) def show: String

object Show:
  given Show[Int] = _.toString
  given [A: Show]: Show[Seq[A]] with
    extension (items: Seq[A]) def show = items.map(_.show).mkString("[", ", ", "]")

trait Logging { self: Named =>
  type Line = String
  protected val lines = mutable.ArrayBuffer.empty[Line]
  lazy val prefix: String = s"$name: "
  def log(text: => String): Unit = synchronized { lines += prefix + text }
}

abstract class Named(val name: String) { override def toString = name }

class Account[F[_]](name: String, private var balance: Long) extends Named(name) with Logging with Comparable[Account[F]] {
  def this() = this("nobody", 0)
  class Entry(val amount: Long) { def after = balance + amount }
  @targetName("deposit") def +=(amount: Long): this.type = { balance = new Entry(amount).after; log(f"$amount%d"); this }
  def compareTo(other: Account[F]) = java.lang.Long.compare(balance, other.balance)
  override def toString = super.toString + balance
  inline def isEmpty: Boolean = balance == 0
}

object Syntax {
  opaque type Count = Int
  implicit class Twice(private val n: Int) extends AnyVal { def twice: Int = n << 1 }
  object Even { def unapply(n: Int): Option[Int] = if (n % 2 == 0) Some(n / 2) else None }
  def largest[A](items: A*)(implicit order: Ordering[A]): A = items.reduce(order.max(_, _))
}

@tailrec def gcd(a: Int, b: Int): Int = if b == 0 then a else gcd(b, a % b)

def words(text: String): Map[String, List[Int]] =
  val pairs = for
    (word, index) <- text.split("\\s+").toList.zipWithIndex
    lower = word.toLowerCase
    if lower.nonEmpty && !lower.startsWith("#")
  yield lower -> index
  pairs.groupMap(_._1)(_._2)

@main def run(): Unit =
  import Syntax.*
  var total = 0.0
  val counter = AtomicInteger()
  val numbers = Array.tabulate(4)(n => n.twice)
  while counter.incrementAndGet() < 3 do numbers(counter.get) += 1
  for n <- 1 to 3 do total += math.sqrt(n) * 2
  val task = new Runnable { def run(): Unit = assert(total > 0, "empty") }
  try task.run()
  catch case error: IllegalStateException => throw new RuntimeException(error.getMessage, error)
  finally (new Account[List] += 1).isEmpty
  val (first, rest) = numbers.toList match
    case Even(half) :: tail if half >= 0 => (half, tail)
    case List(1 | 3, others*)            => (1, others.toList)
    case _                               => (0, Nil)
  val tokens = List(Token.Name(text = "a"), Token.End).collect { case Token.Name(text, _) => text }
  Try(BigInt(gcd(first, 6)).pow(2)) match
    case Success(value) => println(s"$value ${summon[Show[Seq[Int]]].show(rest)} ${largest(1, 2)} ${words(tokens.mkString(" ") * 2).get("a").fold(0)(_.sum)}")
    case Failure(error) => Console.err.println(error)
