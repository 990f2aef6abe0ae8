/** The model spells a generated name out. TASTy builds it from parts, by which scalac knows what it is for. */
import { targetNameOf } from '../../abi/annotations';
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR, type Name, stripModuleSuffix } from '../../model/names';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import type { Type } from '../../model/types';
import type { Context } from '../../types/context';
import { type TastySignature, tastySignature } from '../../types/signature';
import { NameTag } from '../format';
import { isJavaEnumConstructor, JAVA_ENUM } from '../java-enum';
import type { NameRef, NameTable } from './name-table';

const DEFAULT_GETTER = /^(.+)\$default\$([1-9]\d*)$/;
const RETAINED_BODY = /^(.+)\$retainedBody$/;
const NUMBERED = /^(_\$|evidence\$|contextual\$)([1-9]\d*)$/;
const ACCESSOR = /^(.+\$\$)?(?:super|inline)\$(.+?)(?:\$i([1-9]\d*))?$/;

/** Those that name only top-level classes, and so are the same in every file. No info changes after the typer. */
class Signatures {
  readonly known = new Map<TermSymbol, TastySignature>();
}

export class SymbolNames {
  private readonly signedNames = new Map<TermSymbol, NameRef | null>();
  private readonly speltNames = new Map<Name, NameRef>();
  private readonly localClassNames = new Map<ClassSymbol, string>();

  constructor(
    private readonly cx: Context,
    private readonly table: NameTable,
  ) {}

  of(symbol: Sym): NameRef {
    const { table } = this;
    if (symbol.kind === SymbolKind.Class && symbol.is(Flag.Module)) {
      return table.composed(NameTag.OBJECTCLASS, [table.simple(stripModuleSuffix(symbol.name))]);
    }
    if (symbol.is(Flag.Java)) return table.simple(symbol.name);
    return (
      (symbol.has(Mark.SuperAccessor | Mark.InlineAccessor) ? this.accessor(symbol) : null) ?? this.spelt(symbol.name)
    );
  }

  spelt(name: Name): NameRef {
    let ref = this.speltNames.get(name);
    if (ref === undefined) this.speltNames.set(name, (ref = this.parsed(name)));
    return ref;
  }

  private parsed(name: Name): NameRef {
    const { table } = this;
    if (!name.includes('$')) return table.simple(name);
    const getter = DEFAULT_GETTER.exec(name);
    if (getter !== null) {
      const method = getter[1] === '$lessinit$greater' ? CONSTRUCTOR : getter[1];
      return table.composed(NameTag.DEFAULTGETTER, [table.simple(method), Number(getter[2]) - 1]);
    }
    const retained = RETAINED_BODY.exec(name);
    if (retained !== null) return table.composed(NameTag.BODYRETAINER, [table.simple(retained[1])]);
    const numbered = NUMBERED.exec(name);
    if (numbered !== null) return table.composed(NameTag.UNIQUE, [table.simple(numbered[1]), Number(numbered[2])]);
    return table.simple(name);
  }

  /** The name with what tells it from its overloads. Null for a term without parameter lists. */
  signed(symbol: TermSymbol): NameRef | null {
    let ref = this.signedNames.get(symbol);
    if (ref === undefined) this.signedNames.set(symbol, (ref = this.signedAs(symbol, symbol.info)));
    return ref;
  }

  signedAs(symbol: TermSymbol, info: Type): NameRef | null {
    const signature = this.signatureOf(symbol, info);
    if (signature === null) return null;
    const target = targetNameOf(symbol);
    return this.table.signed(this.of(symbol), target === null ? null : this.table.simple(target), signature);
  }

  /** In a signature, a local class has a `_$` for each term between it and the class around it. */
  placeLocalClass(cls: ClassSymbol, outer: ClassSymbol, termsBetween: number): void {
    this.localClassNames.set(cls, `${this.className(outer)}.${'_$'.repeat(termsBetween)}${cls.name}`);
  }

  private signatureOf(symbol: TermSymbol, info: Type): TastySignature | null {
    if (isJavaEnumConstructor(symbol)) return { params: [1], result: JAVA_ENUM };
    const { known } = this.cx.service(Signatures);
    let isShareable = info === symbol.info;
    const signature =
      (isShareable ? known.get(symbol) : null) ??
      tastySignature(this.cx, info, symbol, (cls) => {
        isShareable &&= cls.owner.kind === SymbolKind.Package;
        return this.className(cls);
      });
    if (isShareable && signature !== null) known.set(symbol, signature);
    return signature;
  }

  private className(cls: ClassSymbol): string {
    const { owner } = cls;
    if (owner.kind === SymbolKind.Class) return `${this.className(owner)}.${cls.name}`;
    return this.localClassNames.get(cls) ?? cls.fullName;
  }

  /** `super$m` and `inline$m`, perhaps with the path of their class before and a number after. */
  private accessor(symbol: Sym): NameRef | null {
    const match = ACCESSOR.exec(symbol.name);
    if (match === null) return null;
    const { table } = this;
    const [, path, target, number] = match as (string | undefined)[];
    const isSuper = symbol.has(Mark.SuperAccessor);
    let name = table.simple(target ?? '');
    if (path !== undefined || (isSuper && symbol.owner.is(Flag.Trait))) {
      name = table.composed(NameTag.EXPANDED, [this.expansionPrefix(symbol.owner), name]);
    }
    if (number !== undefined) name = table.composed(NameTag.UNIQUE, [table.simple('$i'), Number(number), name]);
    return table.composed(isSuper ? NameTag.SUPERACCESSOR : NameTag.INLINEACCESSOR, [name]);
  }

  /** `a$b$Outer$Inner`. */
  private expansionPrefix(symbol: Sym): NameRef {
    const { table } = this;
    const name = table.simple(symbol.is(Flag.Module) ? stripModuleSuffix(symbol.name) : symbol.name);
    const outer = symbol.enclosingClass ?? symbol.enclosingPackage;
    const isOutermost = outer.kind === SymbolKind.Package && (outer.isRoot || outer.isEmptyPackage);
    return isOutermost ? name : table.composed(NameTag.EXPANDPREFIX, [this.expansionPrefix(outer), name]);
  }
}
