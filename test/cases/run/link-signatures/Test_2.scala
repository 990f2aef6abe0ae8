import shop.model.*

class Books(using String) extends Shelf[String]("a", "b") with Loud with Counted(4):
  def revealed = secret

object Test:
  def size[A](tree: Tree[A]): Int = tree match
    case Tree.Leaf => 0
    case Tree.Node(left, _, right) => size(left) + 1 + size(right)

  def main(args: Array[String]): Unit =
    def lift[F[+_]: Functor](f: F[Int]) = f.fmap(_ + 1)
    println(lift(List(1)))
    val tagged: Tagged[Any] = Tagged(1, 2)
    println(tagged.length)
    val letter: Element[List[String]] = 'c'
    val pair: Pair[Int][Char] = (1, letter)
    println(pair)
    println(Planet.values.map(_.moons).sum + Planet.Earth.compareTo(Planet.valueOf("Mars")))
    println(size(Tree.Node(Tree.Node(Tree.Leaf, 1), 2)))
    println(summon[deriving.Mirror.SumOf[Tree[Int]]].ordinal(Tree.Leaf))
    println((Cents(1) + Cents(2)).amount)
    val books = Books(using "+")
    books.title += "!"
    val slot: books.Slot = books.Slots.all.head
    println(List(books.show(), books.show(suffix = "?"), books.title, books.next(), books.label, books.revealed, slot.item))
    println(Totals.total(List(1, 2)) + Facade.total(List("abc")) + Facade.times(2)(using 5) + Totals.scaled(1)(using 1))
    object Door { type Key = Int; def key = 1 }
    println(Totals.keyOf(Door)(2) + 1)
    println(Totals.twice("a")._2 + Totals.point.y + Totals.either(false) + Totals.objects(0))
    val limit: 10 = Totals.Limit
    println(greet() + limit)
