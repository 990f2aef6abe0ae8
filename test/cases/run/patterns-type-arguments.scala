import scala.reflect.ClassTag

class Only[T](using tag: ClassTag[T]):
  def unapply(value: Any): Option[T] = tag.unapply(value)

def only[T: ClassTag] = Only[T]

@main def Test =
  def describe(value: Any) = value match
    case only[String](text) => text.length
    case only[List[?]](list) => list.size
    case _ => -1
  assert(List("abc", List(1), 2.0).map(describe) == List(3, 1, -1))
