object ByName:
  def next: Set[?] = Set(1)
  def strict[T](values: Set[T]) = 0
  def lazily[T](values: => Set[T]) = 0
  strict(next)
  lazily(next) // error
  val kept = next
  lazily(kept)
