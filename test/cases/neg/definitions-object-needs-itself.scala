class Sized(val size: Int)
object Loop extends Sized(Loop.size) // error
