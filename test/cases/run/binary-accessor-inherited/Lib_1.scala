// beyond scalac
package lib
import scala.annotation.binaryAPIAccessor

class Meter:
  @binaryAPIAccessor protected var reading = 1
  @binaryAPIAccessor protected def scaled(by: Int) = reading * by
  @binaryAPIAccessor protected def scaled(by: String) = by * reading
