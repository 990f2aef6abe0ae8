package shop;

class Stock {
  public int count = 7;
  @Override public String toString() { return "stock"; }
}

public class Shop_1 extends Stock {
  protected static int visits = 1;
  protected static int tax() { return 20; }
  protected int price() { return 5; }
  public static Stock stock() { return new Stock(); }
}
