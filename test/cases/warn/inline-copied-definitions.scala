trait Task:
  def run(): Unit

inline def anonymous: Task = new Task { def run() = () } // warn {{E197}}
inline def named: Task =
  class Named extends Task { def run() = () }
  Named()
inline given Conversion[Int, String] = _.toString // warn {{E174}}
