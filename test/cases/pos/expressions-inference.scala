import java.util.{Comparator, Optional}
import java.util.concurrent.{CompletableFuture, ConcurrentHashMap, Executors}
import java.util.stream.Collectors
import scala.collection.{immutable, mutable}
import scala.concurrent.{ExecutionContext, Future, Promise}
import scala.concurrent.duration.*
import scala.jdk.CollectionConverters.*
import scala.reflect.ClassTag
import scala.util.{Failure, Success, Try}
import scala.util.chaining.*

object Accumulators:
  val reversed: List[Int] = List(1).foldLeft(Nil)((all, n) => n :: all)
  val inferred = List(1).foldLeft(Nil)((all, n) => n :: all)
  val check: List[Int] = inferred
  val counts = List("a").foldLeft(Map.empty[String, Int].withDefaultValue(0))((all, word) => all + (word -> (all(word) + 1)))
  val best = List(1).foldLeft(Option.empty[Int]) { case (None, n) => Some(n); case (Some(m), n) => Some(m max n) }
  val split = List(1).foldRight((List.empty[Int], 0)) { case (n, (kept, sum)) => (n :: kept, sum + n) }
  val sets = if counts.isEmpty then Set() else Set(1)
  val mixed: List[Double] = List(1, 2.5)
  val harmonised = List(1, 2.5).map(_.isNaN)
  val branch = (if counts.isEmpty then 0 else 1.5).isNaN

object Collections:
  val byLength = List("a").groupBy(_.length).map { case (n, words) => n -> words.toSet }
  val swapped = Map(1 -> "a").map(_.swap).map((word, n) => word * n)
  val flat = List(Some(1), None).flatten ++ Option(2) ++ Array(3)
  val sorted = immutable.TreeMap(1 -> "a").map((n, word) => (word, n)).rangeFrom("a")
  val bits = immutable.BitSet(1).map(_ + 1).map(_.toString)
  val zipped = List(1).lazyZip(Vector("a")).map((n, word) => word * n)
  val (lefts, rights) = List(1).partitionMap(n => if n > 0 then Left(n) else Right(n.toString))
  val grid = Array.fill(2, 2)(0.0).map(_.map(math.sqrt))
  val buffer = mutable.Map.empty[String, mutable.ArrayBuffer[Int]].tap(_.getOrElseUpdate("a", mutable.ArrayBuffer()) += 1)
  val chars = "abc".map(_.toUpper).flatMap(c => s"$c$c").collect { case 'A' => 1 }.to(Vector)
  val ordered = List((1, "a")).sortBy(pair => (-pair._1, pair._2))(using Ordering.Tuple2)
  val lookup: PartialFunction[Int, String] = Map(1 -> "a").orElse { case n => n.toString }
  val composed = ((n: Int) => n + 1).andThen(_.toString).compose[String](_.length)
  val sums = (1 to 3).iterator.sliding(2).map(_.sum).scanLeft(0L)(_ + _).toArray
  val unfolded = LazyList.unfold(1)(n => Option.when(n < 5)((n, n + 1)))
  def copy[T: ClassTag](items: Seq[T]): Array[Array[T]] = { val rows = new Array[Array[T]](1); rows(0) = items.toArray; rows }

object Futures:
  given ExecutionContext = ExecutionContext.fromExecutor(Executors.newFixedThreadPool(1))
  val all = Future.traverse(List(1))(n => Future(n.toString)).map(_.map(_.length)).recover { case _: Exception => Nil }
  val both = for a <- Future(1); b = a + 1; (c, d) <- Future((b, "d")) if c > 0 yield d * c
  val settled = all.transform { case Success(ns) => Try(ns.head); case Failure(e) => Failure(e) }
  val promise = Promise[Unit]().tap(p => settled.onComplete(_ => p.success(())))
  val wait1 = 1.second + 2 * 5.millis
  val either = for a <- Right(1).withLeft[String]; b <- Either.cond(a > 0, 2, "no") yield a + b

object Java:
  val words = java.util.List.of("a", "bb")
  val lengths = words.stream.map(_.length).filter(_ > 1).collect(Collectors.toList)
  val joined: String = words.stream.sorted(Comparator.comparing[String, String](_.reverse)).collect(Collectors.joining(","))
  val grouped = words.stream.collect(Collectors.groupingBy((word: String) => word.length)).asScala.view.mapValues(_.size)
  val cache = ConcurrentHashMap[String, Int]().tap(_.computeIfAbsent("a", _.length)).tap(_.merge("a", 1, _ + _))
  val later = CompletableFuture.supplyAsync(() => 1).thenApply(_ + 1).thenCompose(n => CompletableFuture.completedFuture(s"$n"))
  val first = Optional.of("a").map(_.length).orElseGet(() => 0)
  val thread = Thread(() => println("run"), "name")
  val submitted = Executors.newCachedThreadPool().submit(() => 1).get + 1
  val local = ThreadLocal.withInitial(() => StringBuilder()).get.append(1).append('c')
  words.forEach(println)
  java.util.ArrayList(words).sort((a, b) => a.length - b.length)
  def classes(c: Class[?]) = c.getMethods.map(_.getReturnType).filter(classOf[Number].isAssignableFrom).map(_.getName)
  def constant[E <: Enum[E]](c: Class[E]) = Enum.valueOf(c, "A")
  val unit = constant(classOf[java.util.concurrent.TimeUnit]).toMillis(1)

object Effects:
  trait Functor[F[_]]:
    def map[A, B](fa: F[A])(f: A => B): F[B]
  trait Monad[F[_]] extends Functor[F]:
    def pure[A](a: A): F[A]
    def flatMap[A, B](fa: F[A])(f: A => F[B]): F[B]
    def map[A, B](fa: F[A])(f: A => B): F[B] = flatMap(fa)(f andThen pure)
    def flatten[A](ffa: F[F[A]]): F[A] = flatMap(ffa)(identity)
    def map2[A, B, C](fa: F[A], fb: F[B])(f: (A, B) => C): F[C] = flatMap(fa)(a => map(fb)(f(a, _)))
    def sequence[A](all: List[F[A]]): F[List[A]] = all.foldRight(pure(List.empty[A]))(map2(_, _)(_ :: _))
  object Monad:
    def apply[F[_]](implicit monad: Monad[F]): Monad[F] = monad
    implicit def forEither[E]: Monad[[A] =>> Either[E, A]] = new Monad[[A] =>> Either[E, A]]:
      def pure[A](a: A) = Right(a)
      def flatMap[A, B](fa: Either[E, A])(f: A => Either[E, B]) = fa.flatMap(f)
  implicit class Ops[F[_], A](fa: F[A])(implicit monad: Monad[F]):
    def >>=[B](f: A => F[B]): F[B] = monad.flatMap(fa)(f)
    def as[B](b: => B): F[B] = monad.map(fa)(_ => b)
  final case class OptionT[F[_], A](value: F[Option[A]]):
    def flatMap[B](f: A => OptionT[F, B])(using F: Monad[F]): OptionT[F, B] =
      OptionT(value >>= (_.fold(F.pure(Option.empty[B]))(f(_).value)))
    def map[B](f: A => B)(using F: Monad[F]): OptionT[F, B] = OptionT(F.map(value)(_.map(f)))
  val one: Either[String, Option[Int]] = Right(Some(1))
  val sum = (for a <- OptionT(one); b <- OptionT(one) yield a + b).value.as("done")

  sealed trait IO[-R, +E, +A]:
    def flatMap[R1 <: R, E1 >: E, B](f: A => IO[R1, E1, B]): IO[R1, E1, B] = Bind(this, f)
    def map[B](f: A => B): IO[R, E, B] = flatMap(a => Done(f(a)))
    def orElse[R1 <: R, E2, A1 >: A](other: => IO[R1, E2, A1]): IO[R1, E2, A1] = other
    def merge(using E <:< Nothing): IO[R, Nothing, A] = ???
  case class Done[A](a: A) extends IO[Any, Nothing, A]
  case class Fail[E](e: E) extends IO[Any, E, Nothing]
  case class Ask[R]() extends IO[R, Nothing, R]
  case class Bind[R, E, A, B](first: IO[R, E, A], next: A => IO[R, E, B]) extends IO[R, E, B]
  val program = for n <- Ask[Runnable](); m <- Ask[Cloneable](); k <- (if n == m then Fail("same") else Done(1)) yield k
  val typed: IO[Runnable & Cloneable, String, Int] = program
  def run[R, E, A](io: IO[R, E, A], r: R): Either[E, A] = io match
    case Done(a)           => Right(a)
    case Fail(e)           => Left(e)
    case Ask()             => Left(???)
    case Bind(first, next) => run(first, r).flatMap(a => run(next(a), r))

object FromTheExpectedType:
  def decode[T]: T = ???
  val text: String = decode
  val cast: String = (text: Any).asInstanceOf
  val thunk: () => String = text.toString
  type Configured[T] = Int ?=> T
  val readers: List[Configured[Int]] = List(summon[Int] + 1)
  def register(callback: Either[Throwable, String] => Unit): Unit = ()
  def async[T](start: (Either[Throwable, T] => Unit) => Unit): mutable.Set[T] = ???
  val lengths = async(register).map(_.length)
  enum Maybe[+T]:
    case Just(value: T)
    case Empty
  var maybe = Maybe.Just(1)
  maybe = Maybe.Empty
  val just: Maybe.Just[Int] = Maybe.Just(1)
  def matchable[T](value: T): Matchable = value
