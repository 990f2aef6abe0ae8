package shop:
  def till = 1 // error {{name of a package}}
  def drawer = 2

package shop.till:
  class Receipt
