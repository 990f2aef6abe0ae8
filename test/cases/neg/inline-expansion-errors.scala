import scala.compiletime.{constValue, erasedValue, requireConst, summonInline}

inline def explode(inline n: Int): Int = n + n + n + n + n + n + n + n
inline def grow(inline depth: Int, inline n: Int): Int = inline if depth == 0 then n else grow(depth - 1, explode(n))
def huge(n: Int) = grow(12, n) // error {{grown beyond}}

inline def fibonacci(n: Int): Int = if n < 2 then n else fibonacci(n - 1) + fibonacci(n - 2)
def branching(n: Int) = fibonacci(n) // error {{Xmax-inlines}}

inline def inner[T] = constValue[T]
inline def outer[T] = inner[T]
val chained = outer[Int] // error {{not a constant type}}

inline def constant(inline n: Int) = requireConst(n)
def variable(n: Int) = constant(n) // error

inline def ordering[T] = summonInline[Ordering[T]]
val unordered = ordering[Thread] // error {{Ordering\[Thread\]}}

inline def sign(n: Int) = inline n match
  case k if k > 0 => 1
  case _          => 0
def guard(n: Int) = sign(n) // error {{guard}}
