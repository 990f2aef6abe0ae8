class Higher[F[_]]
trait HasMember { type Member }

val unapplied: List = Nil // error {{E056}}
val nested: List[List] = Nil // error {{E056}}
val applied: Int[Int] = 1 // error {{E053}}
val tooFew: Map[Int] = Map() // error {{E023}}
val tooLow: Higher[Int] = null // error
val tooWide: Higher[Map] = null // error
val fine: Higher[[X] =>> Map[X, X]] = null
val unknown: Higher[?] = null
type Overloaded = { def f(x: Int): Int; def f(x: String): Int } // error {{E133}}
type Twice = (a: Int, a: Int) // error {{two elements}}
