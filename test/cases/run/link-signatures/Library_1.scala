package shop.model

import scala.annotation.targetName

trait Functor[F[+_]]:
  extension [A](fa: F[A]) def fmap[B](f: A => B): F[B]
object Functor:
  given Functor[List] with
    extension [A](fa: List[A]) def fmap[B](f: A => B): List[B] = fa.map(f)

opaque type Tagged[+A] <: Seq[A] = List[A]
object Tagged:
  def apply[A](items: A*): Tagged[A] = items.toList

type Element[C] = C match
  case String => Char
  case Array[e] => e
  case Iterable[e] => Element[e]

type Keyed = AnyRef { type Key; def key: Key }
type Pair[A] = [B] =>> (A, B)

enum Planet(val moons: Int) extends java.lang.Enum[Planet]:
  case Earth extends Planet(1)
  case Mars extends Planet(2)

enum Tree[+A]:
  case Leaf
  case Node(left: Tree[A], value: A, right: Tree[A] = Tree.Leaf)

class Cents(val amount: Long) extends AnyVal:
  def +(other: Cents): Cents = Cents(amount + other.amount)

trait Named:
  def name: String = "thing"
trait Loud extends Named:
  override def name: String = super.name.toUpperCase
trait Counted(val start: Int):
  private var count = start
  lazy val label = s"from $start"
  def next(): Int = { count += 1; count }

abstract class Shelf[A <: Comparable[A]](first: A, rest: A*)(using val separator: String):
  self: Named =>
  class Slot(val item: A)
  object Slots:
    def all: Seq[Slot] = (first +: rest).map(Slot(_))
  protected def secret = 7
  private[shop] def internal = 8
  var title: String = name
  def show(prefix: => String = name, suffix: String = "."): String = prefix + Slots.all.map(_.item).mkString(separator) + suffix

object Totals:
  def total(items: List[Int]): Int = items.sum
  @targetName("totalLength") def total(items: List[String]): Int = items.map(_.length).sum
  def scaled(n: Int): Int ?=> Int = n * summon[Int]
  def keyOf(keyed: Keyed)(key: keyed.Key): keyed.Key = key
  val twice = [T] => (x: T) => (x, x)
  val point = (x = 1, y = 2)
  def either(flag: Boolean): Int | String = if flag then 1 else "one"
  def objects = java.util.List.of(1).toArray
  final val Limit = 10

object Facade:
  export Totals.{total, scaled as times}

def greet(who: String = "world") = s"hello $who"
