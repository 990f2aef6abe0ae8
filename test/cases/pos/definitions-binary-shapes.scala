package shapes

import scala.annotation.targetName

trait Order[A]:
  def less(a: A, b: A): Boolean

case class Hidden private (n: Int = 1)
case class Guarded protected (n: Int)
case class Qualified private[shapes] (n: Int)(using val order: Order[Int])
case class Bounded[A <: Comparable[A], F[_]](a: A, wrapped: F[A])
abstract case class Partial(_1: Int, var second: String)
case class Repeated(names: String*)
class Defaults[A: Order](first: Int = 1)(second: A*):
  def this(text: String) = this(text.length)()
  protected def guarded(n: Int = 2) = n
  final def fixed[B](b: List[B] = Nil, lazily: => Int = 3) = b
  private var count = 0
  private var shared = 0
  def sum(other: Defaults[A]) = count + other.shared
  class Inner:
    def next = { count += 1; count }

sealed trait Tree[+A]
object Tree:
  case object Leaf extends Tree[Nothing]
  case class Node[A](left: Tree[A], right: Tree[A]) extends Tree[A]
  private case class Secret(n: Int)

enum Mixed[-A](val weight: Int = 0) derives CanEqual:
  case Plain
  case Heavy extends Mixed[Int](9)
  case Holding(test: A => Boolean)

class Outer:
  enum Inner:
    case One, Two
  case class Member(n: Int)
  case object Single
  val (left, right) = (1, "r")
  lazy val (early, late) = (2, 3L)
  given Order[Long] = _ < _
  given pairs[A](using order: Order[A]): Order[(A, A)] with
    def less(a: (A, A), b: (A, A)) = order.less(a._1, b._1)
  given [A: Order] => Order[Option[A]]:
    def less(a: Option[A], b: Option[A]) = a.isEmpty
  implicit class Rich[A: Order](a: A):
    def isLeast = true

trait Settings:
  var level: Int
  var name = "n"
  given order: Order[String]
  given fallback: Order[Char] = compiletime.deferred
  protected val limit = 3

object Source:
  var current = 0
  val fixed = "f"
  @targetName("plus") def +(n: Int = 1) = n
  def spread(ns: Int*) = ns.sum
  case class Item(n: Int)
  given Order[Char] = _ < _
  extension (n: Int) def doubled = n * 2
object Facade:
  export Source.{*, given}

opaque type Id = Long
object Id:
  def apply(n: Long): Id = n
var counter = 0
private def helper = 1
private class Helper
implicit class Doubling(private val n: Int) extends AnyVal:
  def double = n * 2
@main def launch(times: Int, names: String*) = ()
type Name = String
object Name:
  def empty: Name = ""
