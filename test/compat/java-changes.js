// Changes to a Java library, in the form of scala-changes.js. Each text is the whole of A.java.
const { change } = require('./scala-changes');

const inA = (members) => `public class A { ${members} }`;

// prettier-ignore
const JAVA_CHANGES = [
  change('a field is removed', inA('public int x;'), inA(''), 'int x = new A().x;', ['MissingFieldProblem']),
  change('a field has another type', inA('public int x;'), inA('public long x;'), 'int x = new A().x;', ['IncompatibleFieldTypeProblem']),
  change('a field becomes private', inA('public int x;'), inA('private int x;'), 'int x = new A().x;', ['InaccessibleFieldProblem']),
  change('a field becomes final', inA('public int[] x;'), inA('public final int[] x = null;'), 'new A().x = null;', ['FinalFieldProblem']),
  change('a field becomes static', inA('public int x;'), inA('public static int x;'), 'int x = new A().x;', ['VirtualStaticMemberProblem']),
  change('a method becomes static', inA('public void f() {}'), inA('public static void f() {}'), 'new A().f();', ['VirtualStaticMemberProblem']),
  change('a method stops being static', inA('public static void f() {}'), inA('public void f() {}'), 'A.f();', ['StaticVirtualMemberProblem']),
  change('a method becomes protected', inA('public void f() {}'), inA('protected void f() {}'), 'new A().f();', ['InaccessibleMethodProblem']),
  change('a constructor becomes private', inA(''), inA('private A() {}'), 'new A();', ['InaccessibleMethodProblem']),
  change('a class stops being public', inA(''), 'class A {}', 'new A();', ['InaccessibleClassProblem']),
  change('an interface becomes sealed', 'public interface A {}', 'public sealed interface A { final class B implements A {} }',
    'new A() {};', ['FinalClassProblem']),
  change("an interface's static method is pulled up", 'public interface A extends P { static void f() {} } interface P {}',
    'public interface A extends P {} interface P { static void f() {} }', 'A.f();', ['DirectMissingMethodProblem']),
  change('a constructor is left to the parent', 'public class A extends P { public A(int x) {} } class P { public P() {} }',
    'public class A extends P {} class P { public P() {} public P(int x) {} }', 'new A(1);', ['DirectMissingMethodProblem']),
  change('a package-private parent loses a field', 'public class A extends P {} class P { public int x; }',
    'public class A extends P {} class P {}', 'int x = new A().x;', ['MissingFieldProblem']),
  change('a default method becomes abstract', 'public interface A { default void f() {} }', 'public interface A { void f(); }',
    'A a = new A() {}; a.f();', ['DirectAbstractMethodProblem']),
  change('a static method and a field are pulled up', inA('public static void f() {} public int x;'),
    'public class A extends P {} class P { public static void f() {} public int x; }', 'A.f(); int x = new A().x;'),
  change('a package-private method and class are removed', `${inA('void f() {}')} class H { public void g() {} }`, inA(''), 'new A();'),
  change('an interface gets a default method', 'public interface A {}', 'public interface A { default void f() {} }', 'new A() {};'),
  change('an interface declares a method of Object', 'public interface A {}', 'public interface A { boolean equals(Object o); }',
    'A a = new A() {}; a.equals(a);'),
  change('a method throws, and is synchronized', inA('public void f() {}'), inA('public synchronized void f() throws Exception {}'), 'new A().f();'),
  change('an array parameter becomes repeated', inA('public void f(int[] x) {}'), inA('public void f(int... x) {}'), 'new A().f(null);'),
  change('a protected method becomes public', inA('protected void f() {}'), inA('public void f() {}'), 'new A() {{ f(); }};'),
  change('a constant is removed', inA('public static final int N = 1;'), inA(''), 'int n = A.N;', [], /keep the value 1/),
];

module.exports = { JAVA_CHANGES };
