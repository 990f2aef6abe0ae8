// A class that extends `p.T` gives the trait its outer instance with the class of `p`, and a bridge.
// javap Reader$ has final City\$ Library\$Member\$\$\$outer\(\)
// javap Reader$ has public Library Library\$Member\$\$\$outer\(\)
trait Library:
  def books = 42
  trait Member:
    def choice = books

object City extends Library
object Reader extends City.Member
