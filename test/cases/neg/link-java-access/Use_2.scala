// beyond scalac
def count: Int = shop.Shop_1.stock().count() // error {{private to its package}}
