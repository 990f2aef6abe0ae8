class Box[A](val value: A):
  def map[B](f: A => B): Box[B] = { print("map "); Box(f(value)) }
  def flatMap[B](f: A => Box[B]): Box[B] = { print("flatMap "); f(value) }

def trace(box: Box[?]): Unit = println(box.value)

@main def Test(): Unit =
  trace(for x <- Box(1) yield x)
  trace(for x <- Box(1); (a, b) <- Box((x, 2)) yield (a, b))
  trace(for x <- Box(1) yield x + 1)
  val widened: Box[Any] = for x <- Box(1) yield x
  trace(widened)
