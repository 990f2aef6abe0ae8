@main def hello(names: String*): Unit =
  val guests = if names.isEmpty then List("world") else names
  println(s"Hello, ${guests.mkString(" and ")}!")
