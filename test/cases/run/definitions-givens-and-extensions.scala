trait Show[A]:
  def show(a: A): String
object Show:
  def derived[A]: Show[A] = a => s"derived $a"

given Show[Int] = _.toString
given [A: Show as inner] => Show[List[A]]:
  def show(as: List[A]) = as.map(inner.show).mkString("<", " ", ">")

case class Pair[A](a: A) derives Show

trait Sorted:
  type Element: Ordering
  def least(all: List[Element]) = all.min
object Ints extends Sorted:
  type Element = Int

extension [A](a: A)
  def twice: List[A] = List(a, a)
  def four: List[A] = twice ++ twice
  def *:(text: String): String = s"$a$text"

implicit class Shout(text: String):
  def shout = text.toUpperCase

object Test:
  def main(args: Array[String]): Unit =
    println(given_Show_List(using given_Show_Int).show(1.four))
    println(summon[Show[Pair[Int]]].show(Pair(2)))
    println(Ints.least(List(3, 1, 2)))
    println(*:("b")('a') + "c".shout)
