abstract class Task(val tags: String*):
  def run(): Int

@main def Test(): Unit =
  val task: Task = () => 7
  assert(task.run() == 7 && task.tags.isEmpty)
