class Cat
class Dog
trait Pet
final class Rock

def classes(c: Cat) = c match { case _: Dog => } // error {{E030}}
def finalClass(p: Pet) = p match { case _: Rock => } // error {{E030}}
def primitives(i: Int) = i match { case _: Long => } // error {{E030}}
def mixedIn(c: Cat) = c match { case _: Pet => }
def bottom(a: Any) = a match { case _: Nothing => } // error {{runtime type test}}
def nothingness(a: Any) = a.isInstanceOf[Null] // error {{null}}
def single(a: Any) = a match { case _: (String & Singleton) => } // error {{runtime type test}}
