// A Java source must mean to Scala what the class files that javac makes of it mean.
import fs from 'node:fs';
import path from 'node:path';
import { enterJavaUnits } from '../../src/classpath/java-sources';
import { SourceFile } from '../../src/source/source-file';
import { parseJavaSource } from '../../src/syntax/java/parse';
import { open } from '../classpath/libraries';
import { describePackage } from '../support/signatures';
import { useTools } from '../support/tools';

const { jdk, folder } = useTools();

function entered(files) {
  const cx = open();
  const units = Object.entries(files).map(([name, text]) => parseJavaSource(new SourceFile(name, text), cx.reporter));
  enterJavaUnits(cx, units).check();
  return cx;
}

const problemsOf = (text) =>
  entered({ 'A.java': text }).reporter.diagnostics.map(({ span, word }) => `${span.line}: ${word().text}`);

test.each([
  [
    'generics, arrays and varargs',
    `import java.util.*;
    public abstract class A<T extends Comparable<? super T> & java.io.Serializable, U> extends AbstractList<T> implements Cloneable {
      protected Map<String, List<? extends int[]>> table = new HashMap<String, List<? extends int[]>>(), other[], third;
      List raw; Map.Entry<?, Object> entry; U[] items; T[] sorted;
      public A(T first, U... rest) throws Exception { if (first == null) { throw new Exception("} {"); } }
      <V> A(V only) {}
      public static <E> List<E> of(final E... items) { return null; }
      int matrix(A<T, U> this, int row[])[] { char c = '}'; return null; }
      abstract void run(Object any);
      native long now();
      private void hidden() {}
      static { /* { */ } { // {
      }
    }`,
  ],
  [
    'nested classes, inherited and imported',
    `import static java.util.Map.Entry;
    import java.util.AbstractMap.*;
    public class A<T> {
      public class Inner<U> { Inner<T> again; class Deeper {} }
      static class Nested extends Base { Inherited found; Entry<String, SimpleEntry<String, String>> entry; }
      interface Face { int ONE = 1; class InFace {} void run(); default void twice() {} static Face make() { return null; } }
      A<String>.Inner<T>.Deeper deep; A.Nested nested; p.A.Face.InFace inFace;
    }
    class Base { static class Inherited {} }`,
  ],
  [
    'enums, records and sealed types',
    `public enum A implements Runnable { @Deprecated ONE(1), TWO(2),; A(int n) {} public void run() {} }
    record Point<T>(int x, T y, String... names) { Point { } Point(int x) { this(x, null); } public int x() { return x; } }
    sealed interface Shape permits Circle, Open {}
    record Circle(double radius) implements Shape {}
    non-sealed class Open implements Shape { int record, sealed, permits; }
    sealed class Tree { static final class Leaf extends Tree {} }`,
  ],
  [
    'constants',
    String.raw`import static java.lang.Integer.MAX_VALUE;
    public class A {
      private static final int SECRET = 3;
      static final int SUM = 1 + 2 * SECRET - (4 >> 1) << 2, MIN = -2147483648, HEX = 0xFFFF_FFFF, OCTAL = 017, BITS = 0b101;
      static final long WIDE = MAX_VALUE + 1L, WIDENED = 1, UNSIGNED = -1L >>> 1;
      static final byte SMALL = (byte) 200;
      static final char LETTER = 'a' + 1, TAB = '\t';
      static final float HALF = .5f;
      static final double TINY = 0x1.8p-2, LARGE = 1e+10, PI = Math.PI;
      static final boolean ORDERED = SUM >= 3 && !false;
      static final String TEXT = "a\101\u0042" + SUM + LETTER, CHOSEN = ORDERED ? "yes" : "no";
      static final String BLOCK = """
          one
            "two" \
          three
          """;
      static final int CALLED = "x".length();
      static final Object BOXED = 1;
      static int variable = 1;
    }`,
  ],
  [
    'annotations',
    `import java.lang.annotation.*;
    @Retention(RetentionPolicy.RUNTIME) @Target({ ElementType.TYPE, ElementType.METHOD })
    public @interface A { String value() default "x"; int[] sizes() default {}; Class<?> kind(); }
    @A(kind = String.class, sizes = 1) class Marked { @Deprecated @A(value = "a" + 1, kind = int[].class) void old() {} }`,
  ],
])('%s', async (_, declarations) => {
  const files = { 'A.java': `package p;\n${declarations}` };
  const classes = folder();
  expect(await jdk.javac(classes, ['-parameters', '-nowarn', path.join(folder(files), 'A.java')])).toMatchObject({
    status: 0,
  });
  const fromSource = entered(files);
  expect(fromSource.reporter.diagnostics).toEqual([]);
  const described = describePackage(fromSource, 'p');
  expect(described.length).toBeGreaterThanOrEqual(fs.readdirSync(path.join(classes, 'p')).length);
  expect(described).toEqual(describePackage(open({ entries: [classes] }), 'p'));
});

test.each([
  ['class A {\n  int x\n}', '3: Expected `;`, but found `}`.'],
  ['class A {\n  void f() {}\n', '3: Expected a declaration, but found the end of the file.'],
  ['class A {}\n/* open', '2: This comment is never closed.'],
  ['class A {\n  java.util.Lost f() {}\n}', '2: There is no class java.util.Lost.'],
  ['class A { java.util.Map<String> map; }', '1: Map takes 2 type arguments, but has 1 here.'],
  ['class A {}\nclass A {}', '2: This package already has a class A.'],
  ['class A extends B {}\nclass B extends A {}', '1: A extends itself, directly or through its parents.'],
])('%j is an error', (text, problem) => expect(problemsOf(text)).toEqual([problem]));

test('a module and a package may be described', () => {
  expect(problemsOf('import a.B;\nopen module a.b { requires c; }')).toEqual([]);
  expect(problemsOf('@Deprecated package p;')).toEqual([]);
});
