// The children of sealed classes.
import { Flag } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import type { SourceFile } from '../../source/source-file';
import type { Context } from '../../types/context';

type Child = ClassSymbol | TermSymbol;

class Hierarchies {
  /** The classes of each source whose parents may not be known yet. */
  readonly pending = new Map<SourceFile, ClassSymbol[]>();
  /** By position, so that a local class which is typed again replaces its earlier self. */
  readonly children = new Map<ClassSymbol, Map<number, Child>>();
}

export function registerClass(cx: Context, cls: ClassSymbol): void {
  const { pending, children } = cx.service(Hierarchies);
  const { source } = cls.span;
  const classes = pending.get(source) ?? [];
  pending.set(source, classes);
  classes.push(cls);
  if (!cls.is(Flag.Sealed)) return;
  const own = new Map<number, Child>();
  children.set(cls, own);
  cls.children = (): Child[] => {
    for (let next = classes.pop(); next !== undefined; next = classes.pop()) void next.parentsSoFar;
    return [...own].sort(([a], [b]) => a - b).map(([, child]) => child);
  };
}

/** An object and an enum value stand for their classes. */
export function registerChild(cx: Context, parent: ClassSymbol, child: Child): void {
  if (!parent.is(Flag.Sealed)) return;
  let symbol = child;
  if (child.kind === SymbolKind.Class && child.isAnonymous && child.is(Flag.Synthetic)) {
    if (child.owner.kind !== SymbolKind.Term || !child.owner.is(Flag.Enum)) return;
    symbol = child.owner;
  } else if (child.kind === SymbolKind.Class) symbol = child.sourceModule ?? child;
  cx.service(Hierarchies).children.get(parent)?.set(symbol.span.point, symbol);
}
