package lib:
  abstract class Base { def base = "base" }
  case class Pet(name: String)
  object Pets { def count = 2 }
  def peek(lib: Lib[?]) = lib.local

import java.lang.invoke.{MethodHandles, MethodType}
import lib.*

@Lib.Tag(value = "words", sizes = Array(2, Lib.SMALL), level = Lib.Level.HIGH, kind = classOf[String])
class Words extends Lib[String]("word"):
  def fold[R](f: java.util.function.Function[? >: String, ? <: R]): R = f(value)
  override def hook() = super.hook() + guarded + Lib.shared()
  def later = () => guarded

@Lib.Tag class Plain extends Lib.Builder[Plain]

object Test:
  def main(args: Array[String]): Unit =
    val words = Words()
    println(List(words.fold(_.length), words.hook(), words.later(), words.base, peek(words), new words.Inner().outer().length))
    val small: 1 = Lib.SMALL
    Lib.counter = small
    println(Lib.counter match { case Lib.LARGE => "large"; case Lib.SMALL => Lib.NAME })
    println(List(Lib.pick(1), Lib.pick("a", 1, 2), Lib.sum(), Lib.sum(Array(1, 2)*), Lib.last(1, 2), Lib.last(List("x")*)))
    println(List(Lib.raw().get(0), Lib.total(java.util.List.of[Integer](1, 2)), Lib.describe(Pet("dog"))))
    println(Lib.Level.values.map { case Lib.Level.LOW => 0; case level => level.weight }.toList)
    val shape: Lib.Shape = Lib.Shape.Line(Lib.Range.unit.to)
    println(shape match { case _: Lib.Shape.Dot => 0; case line: Lib.Shape.Line => line.length })
    val tag = classOf[Words].getAnnotation(classOf[Lib.Tag])
    println(List(tag.value, tag.sizes.toList, tag.level, tag.kind, Plain().self.getClass.getAnnotation(classOf[Lib.Tag]).value))
    val handle = MethodHandles.lookup.findVirtual(classOf[String], "repeat", MethodType.methodType(classOf[String], classOf[Int]))
    println(handle.invokeExact("ab", 2): String)
