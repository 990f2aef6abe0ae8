public interface Joiner_1 {
  String join(String... parts);
}
