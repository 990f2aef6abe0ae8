// A forwarder to a Java default method repeats its `throws` clause.
// javap Reader has declaration\(.*\) throws org.xml.sax.SAXException
abstract class Reader extends org.xml.sax.ContentHandler
