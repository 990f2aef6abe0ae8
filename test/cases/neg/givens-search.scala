class Wanted
class Box[T]
class Twice
given first: Twice = Twice()
given second: Twice = Twice()
given grow: [T] => Box[Box[T]] => Box[T] = Box()

def searches[T] =
  summon[Wanted] // error
  summon[Twice] // error
  summon[Box[Int]] // error
  summon[reflect.ClassTag[T]] // error
  summon[deriving.Mirror.Of[Wanted]] // error
  summon[util.NotGiven[first.type]] // error
  1 == "one" // error
