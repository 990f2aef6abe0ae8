//> using options -opt-inline:<sources> -Wopt:at-inline-failed
// beyond scalac
object Tools:
  private var calls = 0
  @inline def counted: Int = { calls += 1; calls }
  @inline def down(n: Int): Int = if n == 0 then 0 else 1 + down(n - 1) // warn {{recursive}}
def touching = Tools.counted // warn {{private}}
def recursing = Tools.down(3) // warn {{recursive}}
def unreadable(n: Int) = Integer.bitCount(n)
