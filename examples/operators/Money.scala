final class Money(val cents: Long):
  def *(factor: Int): Money = Money(cents * factor)
  def unary_- : Money = Money(-cents)
