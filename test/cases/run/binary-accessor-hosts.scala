// Which class holds an accessor, and whether it takes the receiver as an argument.
// javap Account has public final int Account\$\$inline\$fee\(\)
// javap Account$ has public final int inline\$balance\$i1\(Account\)
// javap Savings has public int Savings\$\$inline\$rate\(\)
// javap Savings lacks \$i1
// javap Bank$Branch has Bank\$Branch\$\$inline\$code\(\)
class Account(private val balance: Int):
  protected def rate: Int = 2
  inline def afterFee: Int = balance - Account.fee

object Account:
  private val fee = 1
  inline def balanceOf(account: Account): Int = account.balance

class Savings extends Account(10):
  inline def rateOf(other: Savings): Int = other.rate

object Bank:
  class Branch:
    private val code = 7
    inline def label: String = s"branch $code"

@main def Test(): Unit =
  val savings = Savings()
  println(s"${savings.afterFee} ${Account.balanceOf(savings)} ${savings.rateOf(savings)} ${Bank.Branch().label}")
