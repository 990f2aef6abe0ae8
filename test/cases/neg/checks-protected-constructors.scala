class Account protected (number: Int):
  def next: Account = new Account(number + 1)

object Account:
  def first: Account = new Account(1)

class Savings(linked: Account) extends Account(2):
  def anonymous: Account = new Account(3) {}
  def separate: Account = new Account(4) // error {{protected}}

class Bond extends Savings(new Account(5)) // error {{protected}}
