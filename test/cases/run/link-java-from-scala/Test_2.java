import api.*;
import java.util.*;

public class Test_2 {
  static List<Object> results() {
    Account account = Account.named("ann");
    account.setOwner(account.getOwner() + "a");
    Account.Entry entry = account.new Entry(2);
    Greeter<Integer> greeter = number -> "no. " + number;
    Map<String, String[]> index = account.index(List.of("k"));
    String closed = "";
    try { account.close(); } catch (java.io.IOException failure) { closed = failure.getMessage(); }
    int colour = switch (Colour.valueOf("Green")) { case Red -> 0; case Green -> 1; };
    return List.of(entry.holder(), account.isOpen(), greeter.greet(1), index.size(), closed, account.total(1, 2), account.first("a", "b").length(),
        Account.Limit + Account.zero(), new Account.Audit().ok(), Account.Rules$.MODULE$.count(), Account$.MODULE$.named("b").owner(), colour, EnumSet.allOf(Colour.class));
  }
}
