class Test {
  public static void main(String[] args) {
    String all = Mixed.join("a", "b") + Inherited.join("c", "d") + Mixed.sum(1, 2) + Literals.commas().join("e", "f");
    if (!all.equals("a-bc-d3e,f")) throw new AssertionError(all);
  }
}
