// A method that lacks its arguments is an error, also where the call around it is overloaded.
def size(text: String) = 1 + text.flatMap // error
