def statements(n: Int) =
  n // warn {{E129}}
  n + 1

class Point(x: Int)
class Loud { println() }
def creations() =
  new Point(1) // warn {{E129}}
  Loud()
  0

def endless(n: Int): Int = endless(n) // warn {{infinite loop}}

extension (text: String) def length: Int = 0 // warn {{never be selected}}

def locked = Integer.valueOf(1).synchronized(()) // warn {{box}}

@scala.annotation.nowarn def quiet(n: Int) =
  n
  n + 1
