package inlay;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;

/** Runs a main class for {@code inlay run}, and ends it if inlay is killed. Arguments: the class, then its own. */
public final class Launcher {
  private static final int ORPHANED = 143;

  private Launcher() {}

  public static void main(String[] args) throws Throwable {
    ProcessHandle.current().parent().ifPresent(inlay -> inlay.onExit().thenRun(() -> System.exit(ORPHANED)));
    Method main = findMain(args[0]);
    try {
      MethodHandles.lookup().unreflect(main).invoke(Arrays.copyOfRange(args, 1, args.length));
    } catch (Throwable failure) {
      hideLauncher(failure);
      throw failure;
    }
  }

  private static Method findMain(String className) {
    try {
      Method main = Class.forName(className, false, Launcher.class.getClassLoader()).getMethod("main", String[].class);
      main.setAccessible(true);
      return main;
    } catch (ClassNotFoundException | NoSuchMethodException missing) {
      System.err.println("inlay: there is no class " + className + " with a main method");
      System.exit(2);
      throw new AssertionError(missing);
    }
  }

  /** Leaves the stack trace that plain {@code java} would print. */
  private static void hideLauncher(Throwable failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    if (frames.length == 0 || !frames[frames.length - 1].getClassName().equals(Launcher.class.getName())) return;
    failure.setStackTrace(Arrays.copyOf(frames, frames.length - 1));
    if (failure.getCause() != null) hideLauncher(failure.getCause());
  }
}
