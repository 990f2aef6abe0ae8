enum Empty {} // error {{at least one case}}

enum Cell[A]:
  case Blank // error {{invariant}}

enum Stray:
  case Lost extends AnyRef // error {{does not extend}}

enum Sized(n: Int):
  case Small extends Sized(limit) // error {{Sized\.limit}}
  case Large extends Sized(Sized.limit)
object Sized:
  final val limit = 1

enum Numbered:
  case One
  def ordinal = 7 // error {{ordinal}}

enum Flat extends java.lang.Enum[Flat]:
  case Deep(n: Int) // error {{parameters}}
