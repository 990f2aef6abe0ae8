import Outerooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooooo.*
import Middlemmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmm.*
import Inneriiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiii.*

@main def Test(): Unit =
  val leaf = Leaf()
  assert(leaf.size == 1)
  println(leaf.getClass.getName)
