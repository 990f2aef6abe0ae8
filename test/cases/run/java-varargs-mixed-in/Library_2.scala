// beyond scalac
// The array form of a repeated parameter is mixed in and forwarded to like any other method.
// javap Dashes has static java.lang.String join\$\(Dashes, java.lang.String\[\]\)
import scala.annotation.varargs

trait Dashes extends Joiner_1:
  def join(parts: String*): String = parts.mkString("-")

trait Sums:
  @varargs def sum(numbers: Int*): Int = numbers.sum

class Base extends Dashes
object Mixed extends Dashes, Sums
object Inherited extends Base

object Literals:
  val commas: Joiner_1 = parts => parts.mkString(",")
