class Base:
  def concrete = 1
  final def fixed = 1
  val stable = 1
  var variable = 1
  lazy val delayed = 1
  def withParens() = 1
  type Alias = Int
  type Bounded <: AnyRef

class Breaks extends Base:
  def concrete = 2 // error {{override}}
  override def fixed = 2 // error {{final}}
  override def stable = 2 // error {{val}}
  override var variable = 2 // error {{variable}}
  override val delayed = 2 // error {{lazy}}
  override def withParens = 2 // error {{conform}}
  override type Alias = String // error
  type Bounded = Int // error
  override def absent = 2 // error {{E037}}

class Narrows extends Base:
  override protected def concrete = 2 // error {{fewer places}}
class Hides extends Base:
  private def concrete = 2 // error {{private}}
  private val stable = 2

trait Left { def side = "left" }
trait Right { def side = "right" }
class Both extends Left, Right // error {{inherits both}}

trait Sized { def size: Int }
trait Doubled extends Sized { abstract override def size = 2 * super.size }
class Hollow extends Doubled // error {{abstract override}}

trait NeedsSize { self: Sized => override def size = 0 }
class Unsized extends NeedsSize // error {{E058}}

trait Generic[T] { def take(value: T) = 1 }
trait Specific[T] extends Generic[T] { def take(value: Int) = 2 }
object Merged extends Specific[Int] // error

trait Declares { val strict: Int; var state: Int }
class Implements extends Declares:
  lazy val strict = 1 // error {{lazy}}
  override var state = 1 // error {{variable}}

abstract class Described { override def toString: String }
class Undescribed extends Described // error {{toString}}
