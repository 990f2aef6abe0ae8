object SingletonResults:
  object Api:
    type Id = Int
    class Session
  def api: Api.type = Api
  val id: api.Id = 1
  val session: Api.Session = new api.Session

object DependentContext:
  trait Format[F[_]]:
    type Out
  def render[F[_]](value: F[Int])(using format: Format[F]): format.Out = ???
  def within[F[_]](body: (format: Format[F]) ?=> format.Out): Unit = ()
  within(render(List(1)))

object OpenOperand:
  trait Needs[+R]
  trait Effect[-S]
  def handle[E, S](tag: Set[E])(effect: Effect[E & S]): Effect[S] = ???
  def run[A, B](tag: Set[Needs[A]], effect: Effect[Needs[A & B]]) = handle(tag)(effect): Effect[Needs[B]]

object OperationsOnValues:
  import scala.compiletime.ops.int.+
  def add(a: Int, b: Int): a.type + b.type = (a + b).asInstanceOf
  def thrice(n: Int): n.type + n.type + n.type = add(add(n, n), n)
