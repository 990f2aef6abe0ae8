public class Caller {
  public static void main(String[] args) {
    // An export is a forwarder, and a top-level extension is a static method of a class named after its file.
    Copier copier = new Copier();
    System.out.println(copier.copy("a") + ", " + Copier$package.twice(copier, "b"));
  }
}
