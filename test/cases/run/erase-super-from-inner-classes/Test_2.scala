class Bottom extends Middle:
  override def name = "bottom"
  class Next:
    def name = Bottom.super.name

class Both extends Left, Right:
  override def count = 2

object Test:
  def main(args: Array[String]): Unit =
    val bottom = Bottom()
    assert(bottom.Above().name == "top")
    assert(bottom.Next().name == "middle")
    val both = Both()
    assert(both.FromLeft().count == 1 && both.FromRight().count == 1)
