import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.spi.ToolProvider;

/**
 * Keeps one JVM warm for the tests. Each request is a line of tab-separated words, and each answer a line with the
 * status and the URL-encoded output. scala-library is on this JVM's own class path.
 */
public final class JdkServer {
  private static ClassLoader scalac;

  public static void main(String[] args) throws IOException {
    var answers = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    var output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
    System.setErr(System.out);
    var requests = new Scanner(System.in, StandardCharsets.UTF_8).useDelimiter("\n");
    while (requests.hasNext()) {
      var words = new LinkedList<>(List.of(requests.next().split("\t")));
      int status = 1;
      try {
        status = answer(words.removeFirst(), words);
      } catch (InvocationTargetException failure) {
        failure.getCause().printStackTrace();
      } catch (Throwable failure) {
        failure.printStackTrace();
      }
      answers.println(status + " " + URLEncoder.encode(output.toString(StandardCharsets.UTF_8), StandardCharsets.UTF_8));
      output.reset();
    }
    System.exit(0);
  }

  private static int answer(String command, LinkedList<String> args) throws Exception {
    switch (command) {
      case "link" -> link(args.removeFirst(), args);
      case "run" -> run(args.removeFirst(), args.removeFirst(), args);
      case "scalac" -> {
        return scalac(args.removeFirst(), args);
      }
      default -> {
        return ToolProvider.findFirst(command).orElseThrow().run(System.out, System.out, args.toArray(String[]::new));
      }
    }
    return 0;
  }

  /** Asking for a class's methods links it, and so verifies it, without running its initialiser. */
  private static void link(String classpath, List<String> classNames) throws Exception {
    try (var loader = loader(classpath, JdkServer.class.getClassLoader())) {
      for (String name : classNames) Class.forName(name, false, loader).getDeclaredMethods();
    }
  }

  private static void run(String classpath, String className, List<String> args) throws Exception {
    try (var loader = loader(classpath, JdkServer.class.getClassLoader())) {
      Method main = loader.loadClass(className).getMethod("main", String[].class);
      main.setAccessible(true);
      Thread.currentThread().setContextClassLoader(loader);
      main.invoke(null, (Object) args.toArray(String[]::new));
    }
  }

  private static int scalac(String compilerPath, List<String> args) throws Exception {
    if (scalac == null) scalac = loader(compilerPath, ClassLoader.getPlatformClassLoader());
    Object driver = scalac.loadClass("dotty.tools.dotc.Driver").getConstructor().newInstance();
    Object reporter = driver.getClass().getMethod("process", String[].class).invoke(driver, (Object) args.toArray(String[]::new));
    return (Boolean) reporter.getClass().getMethod("hasErrors").invoke(reporter) ? 1 : 0;
  }

  private static URLClassLoader loader(String classpath, ClassLoader parent) throws MalformedURLException {
    var urls = new ArrayList<URL>();
    for (String entry : classpath.split(File.pathSeparator)) urls.add(Path.of(entry).toUri().toURL());
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }
}
