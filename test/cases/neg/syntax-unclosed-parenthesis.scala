// beyond scalac
object Report:
  def total = List(1, 2
  def later = unknown // error {{unknown}} // error {{still open}}
  def last = missing // error {{missing}}
