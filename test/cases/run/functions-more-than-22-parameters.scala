// A class that extends such a function has FunctionXXL's members, and the bridge for the generic `apply`.
// javap Sum has public java.lang.String toString\(\)
// javap Sum has apply\(java.lang.Object\[\]\)
// javap Sum has apply\((java.lang.Object, ){22}java.lang.Object\)
type Large = (Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int, Int) => Int

class Sum extends Large:
  def apply(a: Int, b: Int, c: Int, d: Int, e: Int, f: Int, g: Int, h: Int, i: Int, j: Int, k: Int, l: Int, m: Int, n: Int, o: Int, p: Int, q: Int, r: Int, s: Int, t: Int, u: Int, v: Int, w: Int): Int = a + w

class Named extends Sum:
  override def toString = "named"

class Below extends Named

object Test:
  def main(args: Array[String]): Unit =
    val sum: Large = Sum()
    assert(sum(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23) == 24)
    assert(sum.toString == "<functionXXL>")
    assert(Below().toString == "named")
