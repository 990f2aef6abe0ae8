class Printer:
  def print(page: String): String = s"printed $page"

class Copier:
  private val printer = Printer()
  export printer.print as copy

extension (copier: Copier) def twice(page: String): String = copier.copy(page + page)
