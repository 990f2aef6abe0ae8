// At the start of an argument list, `using` is the keyword, also where an operator follows it.
def level(using n: Int): Int = n
def unfinished: Int = level(using ???)

@main def Test(): Unit =
  val using = 10
  assert(level(using -1) == -1)
  assert(level(using using - 1) == 9)
