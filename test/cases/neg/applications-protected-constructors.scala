class Base protected (size: Int)

class Heir(other: Any) extends Base(1):
  def anonymous = new Base(2) {}
  def plain = new Base(2) // error

class Nested extends Base(new Base(3).hashCode) // error
