public class Caller {
  public static void main(String[] args) {
    // An inline method leaves no method behind, so Java calls the ordinary one that it was expanded into.
    System.out.println(Power.cube(4));
  }
}
