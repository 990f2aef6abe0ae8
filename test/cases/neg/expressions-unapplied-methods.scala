class Counter:
  def add(step: Int): Unit = ()
  def addAll(steps: Int*): Unit = ()

  def run(): Unit =
    add // error {{needs arguments}}
    val all = addAll // error {{needs arguments}}
    val one = add
    val some: Seq[Int] => Unit = addAll
    add // error

  def lazily(f: (=> (Int, Int)) => Int) = 0
  lazily((a, b) => 1) // error

val dependent = (x: AnyRef, y: List[x.type]) => y // error {{depends on another}}
