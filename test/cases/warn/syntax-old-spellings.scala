class Old:
  val anything: List[_] = Nil // warn {{\?}}
  val both: Runnable with Cloneable = null // warn {{&}}
  private[this] val mine = 1 // warn
  var later: String = _ // warn {{uninitialized}}
  val spread = List(anything: _*) // warn {{xs\*}}
  val price$ = 1 // warn {{E230}}
  val `cost$` = 1
