import scala.annotation.varargs

class Own:
  @varargs def sum(ns: Int*): Int = 0
  def sum(ns: Array[Int]): Int = 1 // error {{on the JVM}}
  def sum(ns: Array[Long]): Int = 2

trait Variadic:
  @varargs def join(parts: String*): String = ""

class Heir extends Variadic: // error {{on the JVM}}
  def join(parts: Array[String]): String = ""
