//> using options -deprecation
@deprecated("use Fresh", "2.0") class Stale
class Fresh:
  @deprecated("gone soon", "2.0") def old = 1
  @deprecatedOverriding("final soon", "2.0") def hook = 1

val method = Fresh().old // warn {{since 2.0: gone soon}}
def parameter(stale: Stale) = 1 // warn {{use Fresh}}
class Hooked extends Fresh:
  override def hook = 2 // warn {{Overriding}}

@deprecated("all of it", "2.0") def exempt = new Stale
