import scala.annotation.targetName

// Both take a java.util.List on the JVM, so one needs a name of its own there.
object Totals:
  def total(numbers: java.util.List[Integer]): Int = numbers.stream.mapToInt(_.intValue).sum
  @targetName("totalLength") def total(words: java.util.List[String]): Int = words.stream.mapToInt(_.length).sum
