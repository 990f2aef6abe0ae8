class Label:
  def text = "label"
  export text.length // error {{E083}}
  def twice = 2 * length()
