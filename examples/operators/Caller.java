public class Caller {
  public static void main(String[] args) {
    System.out.println(new Money(5).$times(4).unary_$minus().cents());
  }
}
