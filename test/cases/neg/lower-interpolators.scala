object Formats:
  val text = "a"
  val number = f"$text%d" // error {{cannot format a value of type String}}
  val stray = f"100%s" // error {{follows no value}}
  val unknown = f"$text%y" // error {{no conversion}}
  val fine = f"$text%-4s 100%%"
