// beyond scalac
// The JVM checks Java's access rules, so code that Scala allows goes through a class that the JVM allows.
import shop.Shop_1

class Branch extends Shop_1:
  def inherited: Int = count
  class Till:
    def tax: Int = Shop_1.tax()
    def visit(): Int = { Shop_1.visits += 1; Shop_1.visits }
  class Stall extends Shop_1:
    def both: Int = price() + Branch.this.price()

object Branch:
  def tax: Int = Shop_1.tax()
  def priceOf(branch: Branch): Int = branch.price()

class Sheep extends Cloneable:
  val copier: PartialFunction[Int, AnyRef] = { case 1 => this.clone() }

object Test:
  def main(args: Array[String]): Unit =
    val branch = Branch()
    assert(branch.inherited == 7 && branch.count == 7)
    assert(branch.Till().tax == 20 && branch.Till().visit() == 2)
    assert(branch.Stall().both == 10)
    assert(Branch.tax == 20 && Branch.priceOf(branch) == 5)
    assert(Sheep().copier(1).isInstanceOf[Sheep])
    val text: java.lang.StringBuilder | StringBuffer = StringBuffer("ab")
    assert(text.length == 2 && text.toString == "ab")
    assert(Shop_1.stock().toString == "stock")
