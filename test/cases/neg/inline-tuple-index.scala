def last(pair: (Int, String)) = pair(1)
def beyond(pair: (Int, String)) = pair(2) // error {{no element 2}}
def any(pair: (Int, String), index: Int) = pair(index)
