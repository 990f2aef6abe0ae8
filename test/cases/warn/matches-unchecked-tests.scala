import scala.reflect.ClassTag

trait Source[+T]
trait Buffered[+T] extends Source[T]
class Fixed[+T] extends Source[T]
class Cell[T] extends Source[T]

def erased[T](a: Any) = a match
  case _: List[Int]           => // warn {{E092.*arguments}}
  case _: Array[Option[Int]]  => // warn {{E092}}
  case _: { def size: Int }   => // warn {{E092.*refinement}}
  case _: T                   => // warn {{E092.*abstract}}

def claimsNothing[T: ClassTag](a: Any) = a match
  case _: List[?]               =>
  case _: Option[t]             =>
  case _: Set[Int @unchecked]   =>
  case _: Array[String]         =>
  case _: T                     =>

def implied[T](s: Source[T]) = s match
  case _: Fixed[T]    =>
  case _: Cell[T]     => // warn {{E092}}
  case _: Buffered[T] => // warn {{E092}}

def sealedChild(s: Seq[Int]) = s match
  case _: List[Int] =>
  case _            =>

def nested(o: Option[Any]) = o match
  case Some(_: List[Int]) => // warn {{E092}}
  case _                  =>

def local(a: Any) =
  class Token
  a.isInstanceOf[Token] // warn {{E092.*local}}

def unrelated(s: String) = s.isInstanceOf[Int] // warn {{always false}}
