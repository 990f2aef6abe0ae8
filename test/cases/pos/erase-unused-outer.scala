// An inner class that only its own source can instantiate does without an outer instance that it does not use.
// javap Shelf$Label lacks \$outer
// javap Shelf$Tag lacks \$outer
// javap Shelf$Slot has \$outer
// javap Shelf$Box has \$outer
class Shelf(val width: Int):
  private class Label(n: Int)
  private[Shelf] class Tag(n: Int)
  private[Shelf] class Slot(n: Int):
    def share: Int = width / n
  class Box(n: Int)

  def all: List[Any] = List(Label(1), Tag(2), Slot(3), Box(4))
