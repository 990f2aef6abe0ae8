class Token private[Token] (text: String)
object Token:
  inline def of(text: String) = new Token(text) // error {{binaryAPI}}

abstract class Base protected (size: Int)
inline def sized: Base =
  class Sized extends Base(1)
  Sized()

inline def outer: Int =
  inline def inner = 1 // error {{inside another inline method}}
  inner

inline def point: Any =
  case class Point(x: Int) // error {{E162}}
  Point(1)

def summoned = scala.compiletime.summonFrom { case _ => 1 } // error {{only in an inline method}}
