def direct =
  val early = late // error {{E039.*late}}
  val late = 1

def overAValue =
  helper // error {{between}}
  val between = 1
  def helper = between

def throughAPrefix =
  class Owner { class Part }
  val part = new owner.Part // error
  val owner = Owner()

def allowed =
  def first = second
  lazy val second = 1
  first
