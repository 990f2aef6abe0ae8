public interface Task {
  default void start() throws java.io.IOException {}
  default <E extends RuntimeException> void fail(E cause) throws E { throw cause; }
}
