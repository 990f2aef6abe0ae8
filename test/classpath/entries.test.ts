import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { LibraryCache } from '../../src/classpath/libraries';
import { ZipArchive } from '../../src/classpath/zip';
import { findJavaHome } from '../../src/driver/jdk';
import { showType } from '../../src/model/show';
import { failureOf, open, SCALA_LIBRARY } from './libraries';

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'inlay-classpath-'));
const at = (...names) => path.join(home, ...names);
const jdk = (tool, ...args) => execFileSync(path.join(findJavaHome(), 'bin', tool), args, { cwd: home });
const member = (cx, cls, name) => cx.defs.requiredClass(cls).declarations.lookupTerms(name)[0];

function write(file, contents) {
  fs.mkdirSync(path.dirname(at(file)), { recursive: true });
  fs.writeFileSync(at(file), contents);
}

function compileJava(folder, source) {
  write(`${folder}-sources/A.java`, `package p; ${source}`);
  jdk('javac', '--release', '9', '-d', folder, `${folder}-sources/A.java`);
}

beforeAll(() => {
  compileJava(
    'old',
    `public class A<T extends Comparable<T>> {
    public static final char LETTER = 'x';
    public class Inner { public Inner(T t) {} }
    public <U> U[] copy(U[] from, java.util.List raw, String... rest) { return from; }
    public B other() { return null; }
    public int version() { return 1; }
  } class B {}`,
  );
  compileJava('new', 'public class A<T extends Comparable<T>> { public long version() { return 2; } }');
});
afterAll(() => fs.rmSync(home, { recursive: true }));

test("Java's signatures are seen as Scala sees them", () => {
  const cx = open({ entries: [at('old')] });
  expect(showType(member(cx, 'p.A$', 'LETTER').info)).toBe("('x' : Char)");
  expect(showType(member(cx, 'p.A', 'copy').info)).toMatch(
    /^\[U\]\(x\$0: Array\[U & Object\], x\$1: java.util.List\[\?.*\], x\$2: String\*\)/,
  );
  expect(member(cx, 'p.A.Inner', '<init>').info.paramTypes.map(showType)).toEqual(['T']);
});

test('a changed jar is read again, and a wildcard finds it', () => {
  const cache = new LibraryCache();
  fs.mkdirSync(at('lib'));
  const versions = ['old', 'new'].map((folder) => {
    jdk('jar', 'cf', 'lib/a.jar', '-C', folder, '.');
    return showType(member(open({ entries: [at('lib', '*')], cache }), 'p.A', 'version').info);
  });
  expect(versions).toEqual(['(): Int', '(): Long']);
});

test('an entry is found behind a long extra field', () => {
  write(
    'Padded.java',
    `import java.nio.file.*;
    import java.util.zip.*;
    class Padded {
      public static void main(String[] args) throws Exception {
        try (var zip = new ZipOutputStream(Files.newOutputStream(Path.of("padded.jar")))) {
          var entry = new ZipEntry("p/A.class");
          entry.setExtra(new byte[4000]);
          zip.putNextEntry(entry);
          Files.copy(Path.of("old/p/A.class"), zip);
        }
      }
    }`,
  );
  jdk('java', 'Padded.java');
  expect(showType(member(open({ entries: [at('padded.jar')] }), 'p.A', 'version').info)).toBe('(): Int');
});

test('a multi-release jar gives the classes of the release', () => {
  fs.cpSync(at('old'), at('multi'), { recursive: true });
  fs.cpSync(at('new'), at('multi/META-INF/versions/11'), { recursive: true });
  write('multi/META-INF/MANIFEST.MF', 'Multi-Release: true\n');
  jdk('jar', 'cfM', 'multi.jar', '-C', 'multi', '.');
  const version = (release) => showType(member(open({ entries: [at('multi.jar')], release }), 'p.A', 'version').info);
  expect([version(9), version(null)]).toEqual(['(): Int', '(): Long']);
});

test('a release has only the members of its time', () => {
  expect(member(open({ release: 9 }), 'java.lang.String', 'isBlank')).toBeUndefined();
  expect(member(open({ release: 11 }), 'java.lang.String', 'isBlank')).toBeDefined();
  expect(failureOf(() => open({ release: 3 }))).toMatch(/does not know the classes of Java 3/);
});

test('a missing dependency is an error only once it is needed', () => {
  write('partial/p/A.class', fs.readFileSync(at('old/p/A.class')));
  const { result } = member(open({ entries: [at('partial')] }), 'p.A', 'other').info;
  expect(failureOf(() => result.symbol.parents)).toMatch(/A\.class refers to p\.B, which is not on the class path/);
});

describe('an unreadable file is named, with the cause', () => {
  const jar = new ZipArchive(SCALA_LIBRARY);
  const option = jar.folders.get('scala').read('Option.tasty');
  const optionClass = jar.folders.get('scala').read('Option.class');
  jar.close();
  const withMinorVersion = (minor) => Buffer.from(option).fill(0x80 + minor, 5, 6);

  test.each([
    ['cut', 'Option.tasty', option.subarray(0, 3000), /Option\.tasty is damaged/],
    ['newer', 'Option.tasty', withMinorVersion(42), /Option\.tasty has TASTy 28\.42/],
    ['junk', 'Option.class', 'junk', /Option\.class is damaged/],
    ['bare', 'Option.class', optionClass, /the \.tasty file .* is not beside it/],
  ])('%s', (folder, file, contents, message) => {
    write(`${folder}/scala/${file}`, contents);
    const { defs } = open({ entries: [at(folder)] });
    expect(failureOf(() => defs.requiredClass('scala.Option').parents)).toMatch(message);
  });

  test('a jar', () => {
    write('junk.jar', 'junk');
    expect(failureOf(() => open({ entries: [at('junk.jar')] }))).toMatch(/junk\.jar is damaged: it is not a zip file/);
  });
});
