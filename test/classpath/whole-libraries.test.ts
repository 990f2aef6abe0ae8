// Proves the readers, the model and erasure on every member of scala-library and java.base.
import { execFileSync } from 'node:child_process';
import { JavaClassFileReader } from 'java-class-tools';
import { hasOuter, isJavaEnum } from '../../src/abi/classes';
import { jvmSignature } from '../../src/abi/descriptors';
import { existsOnJvm, isJvmStatic } from '../../src/abi/members';
import { binaryName, memberName } from '../../src/abi/names';
import { readUnit } from '../../src/classpath/load';
import { ZipArchive } from '../../src/classpath/zip';
import { findJavaHome, jdkTool } from '../../src/driver/jdk';
import { Flag, Mark } from '../../src/model/flags';
import { SymbolKind } from '../../src/model/symbols';
import { isPrimitiveClass } from '../../src/types/shapes';
import { existsPart } from '../../src/types/type-map';
import { classesIn, failureOf, illTypedMembers, open, SCALA_LIBRARY } from './libraries';

function signaturesOf(cls) {
  const members = cls.declarations.symbols.filter(({ kind }) => kind !== SymbolKind.Class);
  return [...cls.parents, cls.selfType ?? cls.ref, ...members.map(({ info }) => info)];
}

function expectComplete(classes) {
  const isMissing = (part) => part.symbol?.has(Mark.Missing) === true;
  const incomplete = classes.filter((cls) => signaturesOf(cls).some((type) => existsPart(type, isMissing)));
  expect(incomplete.map(({ fullName }) => fullName)).toEqual([]);
  expect(classes.length).toBeGreaterThan(2000);
}

test('every signature in scala-library is complete', () => {
  expectComplete([...classesIn(open().defs.scalaPackage)]);
});

test('every signature in java.base is complete', () => {
  const { defs } = open();
  const description = execFileSync(jdkTool(findJavaHome(), 'java'), ['--describe-module', 'java.base'], {
    encoding: 'utf8',
  });
  const packages = [...description.matchAll(/^(?:exports|qualified exports|contains) (\S+)/gm)].map(([, name]) => name);
  const outermost = packages.filter((name) => !packages.some((other) => name.startsWith(`${other}.`)));
  const classes = outermost.flatMap((name) => [...classesIn(defs.requiredPackage(name))]);
  expectComplete(classes.filter((cls) => packages.includes(cls.enclosingPackage.fullName)));
});

function methodsIn(bytes) {
  const { methods, constant_pool: pool } = new JavaClassFileReader().read(bytes);
  const text = (index) => Buffer.from(pool[index].bytes).toString();
  return new Set(methods.map((method) => text(method.name_index) + text(method.descriptor_index)));
}

test('every method of scala-library erases to a descriptor in its class file', () => {
  const cx = open();
  const jar = new ZipArchive(SCALA_LIBRARY);
  const unmatched = [];
  let count = 0;
  for (const cls of classesIn(cx.defs.scalaPackage)) {
    if (cls.has(Mark.Builtin) || cls.is(Flag.Java) || isPrimitiveClass(cx, cls) || cls === cx.defs.arrayClass) continue;
    const [, folder, name] = /(.*)\/(.*)/.exec(binaryName(cx, cls));
    const present = methodsIn(jar.folders.get(folder).read(`${name}.class`));
    for (const method of cls.declarations.symbols) {
      // The JVM names of private methods depend on their uses, and other constructors take more than they declare.
      if (!method.is(Flag.Method) || method.is(Flag.Private) || method.has(Mark.Artifact)) continue;
      if (!existsOnJvm(cx, method) || isJvmStatic(method)) continue;
      if (method.isConstructor && (cls.is(Flag.Trait | Flag.Private) || hasOuter(cx, cls) || isJavaEnum(cx, cls)))
        continue;
      const wanted = memberName(cx, method) + jvmSignature(cx, method).descriptor;
      if (!present.has(wanted)) unmatched.push(`${name}.${wanted}`);
      count++;
    }
  }
  jar.close();
  expect(unmatched).toEqual([]);
  expect(count).toBeGreaterThan(15_000);
});

test('every tree in scala-library is read, but for those with quotes', () => {
  const cx = open();
  const isOwnFile = (cls) => cls.owner.kind === SymbolKind.Package && !cls.is(Flag.Java) && !cls.has(Mark.Builtin);
  const classes = [...classesIn(cx.defs.scalaPackage)].filter(isOwnFile);
  const failing = classes.filter(({ fullName }) => failureOf(() => readUnit(cx, fullName)) !== null);
  expect(new Set(failing.map(({ owner }) => owner.fullName))).toEqual(new Set(['scala.quoted']));
});

test('the code of scala-library is well typed', () => {
  const cx = open();
  const classes = [...classesIn(cx.defs.scalaPackage)].filter(({ fullName }) => !fullName.startsWith('scala.quoted.'));
  expect(illTypedMembers(cx, classes)).toEqual([]);
});
