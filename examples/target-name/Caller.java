import java.util.List;

public class Caller {
  public static void main(String[] args) {
    System.out.println(Totals.total(List.of(1, 2)) + " " + Totals.totalLength(List.of("ab", "cde")));
  }
}
