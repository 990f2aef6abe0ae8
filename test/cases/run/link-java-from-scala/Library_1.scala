package api

import scala.annotation.{static, varargs}
import scala.beans.{BeanProperty, BooleanBeanProperty}

trait Greeter[T]:
  def name(of: T): String
  def greet(of: T): String = s"hello ${name(of)}"

class Account(@BeanProperty var owner: String, @BooleanBeanProperty val open: Boolean):
  class Entry(val amount: Int) { def holder = owner }
  @throws[java.io.IOException] def close(): Unit = throw java.io.IOException("closed")
  @varargs def total(amounts: Int*): Int = amounts.sum
  @varargs def first[A](items: A*): A = items.head
  def index[K <: Comparable[K]](keys: java.util.List[? <: K]): java.util.Map[K, Array[String]] = java.util.HashMap()

object Account:
  @static val Limit: Int = 5
  @static def zero(): Int = 0
  def named(owner: String) = Account(owner, true)
  class Audit { def ok = true }
  object Rules { def count = 3 }

enum Colour extends java.lang.Enum[Colour] { case Red, Green }
