package shop;

class Stock {
  public int count() { return 7; }
}

public class Shop_1 {
  protected int size = 1;
  protected int price() { return 5; }
  public static Stock stock() { return new Stock(); }
}
