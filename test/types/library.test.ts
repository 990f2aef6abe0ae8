// Holds conformance to code that scalac has accepted: the overriding members and the method bodies of scala-library.
import { readUnit } from '../../src/classpath/load';
import { Flag } from '../../src/model/flags';
import { showSymbol, showType } from '../../src/model/show';
import { SymbolKind } from '../../src/model/symbols';
import { forEachTree } from '../../src/model/tree-traversal';
import { TreeKind } from '../../src/model/trees';
import { TypeKind } from '../../src/model/types';
import { memberInfo } from '../../src/types/as-seen-from';
import { overriddenSymbols } from '../../src/types/overrides';
import { isSubType } from '../../src/types/subtyping';
import { classesIn, open } from '../classpath/libraries';

test('every member conforms to those that it overrides', () => {
  const cx = open();
  const mismatches = [];
  let count = 0;
  for (const cls of classesIn(cx.defs.scalaPackage)) {
    for (const member of cls.declarations.symbols.filter(({ kind }) => kind !== SymbolKind.Class)) {
      for (const overridden of overriddenSymbols(cx, member)) {
        const [own, inherited] = [member, overridden].map((symbol) => memberInfo(cx, cls.thisType, symbol));
        // `f` may override Java's `f()`.
        const expected =
          inherited.kind === TypeKind.Method && own.kind !== TypeKind.Method ? inherited.result : inherited;
        if (!isSubType(cx, own, expected)) mismatches.push(`${showSymbol(member)}: ${showType(inherited)}`);
        count++;
      }
    }
  }
  expect(mismatches).toEqual([]);
  expect(count).toBeGreaterThan(9000);
});

test('the body of every method of the collections conforms to its result type', () => {
  const cx = open();
  const topLevel = [...classesIn(cx.defs.requiredPackage('scala.collection'))].filter(
    (cls) => cls.owner.kind === SymbolKind.Package && !cls.is(Flag.Java),
  );
  const mismatches = [];
  let count = 0;
  for (const name of new Set(topLevel.map(({ fullName }) => fullName.replace(/\$$/, '')))) {
    for (const definition of readUnit(cx, name).definitions) {
      forEachTree(definition, (tree) => {
        if (tree.kind !== TreeKind.DefDef || tree.rhs === null || tree.symbol.isConstructor) return;
        if (!isSubType(cx, tree.rhs.type, tree.result))
          mismatches.push(`${showSymbol(tree.symbol)}: ${showType(tree.rhs.type)}`);
        count++;
      });
    }
  }
  expect(mismatches).toEqual([]);
  expect(count).toBeGreaterThan(5000);
});
