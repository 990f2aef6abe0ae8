import scala.annotation.unchecked.uncheckedVariance

class Source[+T]:
  def put(value: T) = () // error {{covariant.*contravariant}}
  def widen[U >: T](value: U) = ()
  def narrow[U <: T] = () // error
  def trusted(value: T @uncheckedVariance) = ()
  var current: T = ??? // error {{invariant}}
  private var cached: T = ???
  private var shared: T = ??? // error
  def reset(other: Source[Any]) = other.shared = 1
  class Filler(value: T) // error
  type Element = T // error

class Sink[-T]:
  def get: T = ??? // error {{contravariant.*covariant}}

type Consumer[+T] = T => Unit // error
