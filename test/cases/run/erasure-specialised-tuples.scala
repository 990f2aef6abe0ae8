// A small tuple of primitives is specialised where its elements are literals or values.
@main def Test(): Unit =
  val one = "a".length
  def isSpecialised(tuple: Product) = tuple.getClass.getName.endsWith("$sp")
  assert(isSpecialised((1, 2.0)) && isSpecialised((one, one)) && isSpecialised(new Tuple1(one)))
  assert(!isSpecialised((one, one + 1)) && !isSpecialised(new Tuple2(one.abs, one)))
  assert((one, one + 1)._2 == 2 && (one, one + 1) == (1, 2))
