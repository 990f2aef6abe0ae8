def repeat(using text: String, times: Int = 1): String = text * times

def slips() =
  var age = 28
  val older = (age = 29) // warn {{named tuple}}
  val other = (height = 2)
  val doubled: PartialFunction[Int, Int] = { x =>
    val y = x + 1
    y match { case n => n * 2 } // warn {{Statements come before}}
  }
  repeat(using text = "a")
  locally:
    given Int = 2
    repeat(using text = "a") // warn {{takes its default}}
