import scala.compiletime.erasedValue

inline def made[T]: T = erasedValue[T]
val number = made[Int] // error {{erasedValue}}
