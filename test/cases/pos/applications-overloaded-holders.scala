object Holders:
  def measure[T](using DummyImplicit): [U] => U => Int = ???
  def measure[T]: [U] => U => Int = ???
  val three = measure[Int]("abc")
