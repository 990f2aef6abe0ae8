public class Caller {
  public static void main(String[] args) {
    // Private in Scala, and public on the JVM for the code that inlines `total`.
    System.out.println(new Vault().limit());
  }
}
