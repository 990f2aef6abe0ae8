// Each argument is typed once, however the calls around it are resolved. Twice at each level would never end.
class Shape:
  def join(size: Int): Shape = this
  def meet(): Shape = this

extension (shape: Shape)
  def join(other: Shape): Shape = shape
  def meet(other: Shape): Shape = shape

object Nested:
  val s = Shape()
  val cells = Array(0)

  def retried =
    s.join(s.join(s.join(s.join(s.join(s.join(s.join(s.join(s.join(s.join(
    s.join(s.join(s.join(s.join(s.join(s.join(s.join(s.join(s.join(s.join(
    s.join(s.join(s.join(s.join(s.join(s.join(s.join(s.join(s.join(s.join(
    s
    ))))))))))))))))))))))))))))))

  def miscounted =
    s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(
    s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(
    s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(s.meet(
    s
    ))))))))))))))))))))))))))))))

  def updated =
    cells({ cells({ cells({ cells({ cells({ cells({ cells({ cells({ cells({ cells({ 
    cells({ cells({ cells({ cells({ cells({ cells({ cells({ cells({ cells({ cells({ 
    cells({ cells({ cells({ cells({ cells({ cells({ cells({ cells({ cells({ cells({ 
    0
    ; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1
    ; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1
    ; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1; 0 }) += 1
