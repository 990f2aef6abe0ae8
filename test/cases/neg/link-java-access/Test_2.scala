import shop.Shop_1

trait Priced extends Shop_1:
  def cost: Int = price() // error {{only a subclass}}
  def area: Int = size // error {{only a subclass}}
