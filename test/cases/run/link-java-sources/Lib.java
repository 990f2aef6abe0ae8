package lib;

import java.lang.annotation.*;
import java.util.*;
import java.util.function.Function;

public abstract class Lib<T extends Comparable<T>> extends Base implements Greeter {
  public static final int SMALL = 1;
  public static final int LARGE = SMALL << 4;
  public static final String NAME = "lib" + LARGE;
  public static int counter;
  protected int guarded = 3;
  int local = 4;
  public final T value;

  protected Lib(T value) { this.value = value; }
  protected static String shared() { return "shared"; }
  protected String hook() { return "hook"; }
  public abstract <R> R fold(Function<? super T, ? extends R> f);

  public class Inner { public T outer() { return value; } }
  public static class Builder<B extends Builder<B>> {
    @SuppressWarnings("unchecked") public B self() { return (B) this; }
  }

  public enum Level { LOW, HIGH { @Override public int weight() { return 9; } }; public int weight() { return 1; } }
  public record Range(int from, int to) { public static Range unit() { return new Range(0, 1); } }
  public sealed interface Shape { record Dot() implements Shape {} record Line(int length) implements Shape {} }

  @Retention(RetentionPolicy.RUNTIME)
  public @interface Tag { String value() default "none"; int[] sizes() default {}; Level level() default Level.LOW; Class<?> kind() default Object.class; }

  public static String pick(Object one) { return "one"; }
  public static String pick(String first, Object... rest) { return "many" + rest.length; }
  public static int sum(int... numbers) { return Arrays.stream(numbers).sum(); }
  @SafeVarargs public static <A> A last(A... items) { return items[items.length - 1]; }
  @SuppressWarnings("rawtypes") public static List raw() { return List.of("raw"); }
  public static double total(Collection<? extends Number> numbers) { return numbers.stream().mapToDouble(Number::doubleValue).sum(); }
  public static String describe(Pet pet) { return pet.name() + Pet.apply("cat").name() + Pets$.MODULE$.count() + Pets.count(); }
}

interface Greeter { default String greet() { return "hi"; } }
