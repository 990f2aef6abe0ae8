import scala.annotation.compileTimeOnly

@compileTimeOnly("only a marker") def marker: Int = 0
inline def ignoring(inline code: Int): Int = 1
inline def keeping(inline code: Int): Int = code

val dropped = ignoring(marker)
val kept = keeping(
  marker // error {{only a marker}}
)
