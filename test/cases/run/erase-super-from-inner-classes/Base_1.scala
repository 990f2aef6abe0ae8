// beyond scalac
// The accessor behind an inner class's `Outer.super.m` is not overridden by that of a class compiled later.
// javap Middle has super\$name\(\)
class Top:
  def name = "top"

class Middle extends Top:
  override def name = "middle"
  class Above:
    def name = Middle.super.name

trait Counted:
  def count = 1

trait Left extends Counted:
  class FromLeft:
    def count = Left.super[Counted].count

trait Right extends Counted:
  class FromRight:
    def count = Right.super[Counted].count
