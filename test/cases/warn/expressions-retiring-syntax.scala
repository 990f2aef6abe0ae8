class Amount:
  def plus(other: Amount) = this
  infix def minus(other: Amount) = this
  def scaled(implicit factor: Int) = this

trait Sink:
  def put(n: Int): Unit

def log(n: Int): Unit = ()

def uses(a: Amount) =
  a plus a // warn {{not declared `infix`}}
  a `plus` a
  a plus { a }
  a minus a
  1 max 2
  a.scaled(2) // warn {{using}}
  a.scaled(using 2)
  val function = a.plus _ // warn {{`_`}}
  val sink: Sink = log // warn {{FunctionalInterface}}
  val consumer: java.util.function.IntConsumer = log
  val rounded: Float = 123456789 // warn {{loses digits}}
  val exact: Float = 1024
