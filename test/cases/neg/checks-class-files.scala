// beyond scalac
object Shop { class Cart }
class `Shop$Cart` // error {{Shop\$Cart\.class}}
