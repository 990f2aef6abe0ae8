class Id(val value: Int):
  override def equals(other: Any) =
    if !other.isInstanceOf[Id] then return false
    other.asInstanceOf[Id].value == value

@main def Test = assert(Id(1) == Id(1) && !Id(1).equals("1"))
