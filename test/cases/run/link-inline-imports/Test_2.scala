object Test:
  def main(args: Array[String]): Unit =
    import Library.*
    println(List(alone, byType, byName, wildcard, fromParameter(Holder()), ordered))
