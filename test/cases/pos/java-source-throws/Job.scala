// A forwarder repeats the `throws` clause of a method that is known from its Java source alone.
// beyond scalac
// javap Job has start\(\) throws java.io.IOException
// javap Job has fail\(.*\) throws (E|java.lang.RuntimeException)
class Job extends Task
