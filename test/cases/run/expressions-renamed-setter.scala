object Settings:
  private var stored = 0
  def level = stored
  def level_=(value: Int) = stored = value

@main def Test =
  import Settings.level as volume
  volume = 3
  assert(Settings.level == 3)
