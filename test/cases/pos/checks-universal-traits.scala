class Rank(val value: Int) extends AnyVal with Ordered[Rank] with Serializable:
  def compare(other: Rank) = value - other.value

trait Labelled extends Any { override def toString = "labelled" }
trait Sorted extends Any with Labelled with Ordered[Sorted]
class Level(val value: Int) extends AnyVal with Sorted { def compare(other: Sorted) = 0 }
