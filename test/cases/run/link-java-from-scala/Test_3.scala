object Test { def main(args: Array[String]): Unit = println(Test_2.results()) }
