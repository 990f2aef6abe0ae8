/** Reads descriptors and generic signatures (JVM specification, 4.7.9.1) to the types that Scala sees in them. */
import { decodeName } from '../../abi/name-encoding';
import { Flag } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, TypeSymbol } from '../../model/symbols';
import { AndType, AppliedType, type Type, TypeBounds, TypeKind, TypeRef } from '../../model/types';
import { NO_SPAN } from '../../source/span';
import type { Context } from '../../types/context';
import type { JavaClass } from './java-class';

const PRIMITIVES: Readonly<Partial<Record<string, string>>> = {
  B: 'scala.Byte',
  C: 'scala.Char',
  D: 'scala.Double',
  F: 'scala.Float',
  I: 'scala.Int',
  J: 'scala.Long',
  S: 'scala.Short',
  Z: 'scala.Boolean',
  V: 'scala.Unit',
};

export class SignatureReader {
  private readonly cx: Context;
  private at = 0;

  constructor(
    private readonly home: JavaClass,
    private readonly text: string,
    /** A method's own type parameters. */
    private typeParams: readonly TypeSymbol[] = [],
  ) {
    this.cx = home.cx;
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Makes the symbols of `<T:…>`, if that is next. Their bounds are read when they are asked for. */
  readTypeParams(owner: Sym, flags: Flag): TypeSymbol[] {
    const params: TypeSymbol[] = [];
    if (!this.skip('<')) return params;
    while (!this.skip('>')) {
      const param = new TypeSymbol(owner, this.readUpTo(/:/g), flags, NO_SPAN);
      const bounds = new SignatureReader(this.home, this.text, params);
      bounds.at = this.at;
      param.completer = { complete: (): void => void (param.info = bounds.readBounds()), cycle: (): void => undefined };
      while (this.skip(':')) if (this.text[this.at] !== ':') this.skipType();
      params.push(param);
    }
    return (this.typeParams = params);
  }

  readParamTypes(): Type[] {
    const types: Type[] = [];
    if (!this.skip('(')) this.malformed();
    while (!this.skip(')')) types.push(this.readType());
    return types;
  }

  /** Unlike anywhere else, Object as a parent is just Object. */
  readParent(): Type {
    const type = this.readType();
    return type === this.cx.defs.fromJavaObjectType ? this.cx.defs.objectType : type;
  }

  readType(): Type {
    const { defs } = this.cx;
    const letter = this.text[this.at++];
    if (letter === 'L') return this.readClassType();
    if (letter === '[') return new AppliedType(defs.arrayClass.ref, [this.asArrayElement(this.readType())]);
    if (letter !== 'T') return defs.requiredClass(PRIMITIVES[letter] ?? this.malformed()).ref;
    const name = this.readUpTo(/;/g);
    this.at++;
    return (
      (this.typeParams.find((param) => param.name === name) ?? this.home.typeParamNamed(name))?.ref ??
      defs.fromJavaObjectType
    );
  }

  /** Java's `T[]` is an array of references, which `Array[T]` need not be. */
  private asArrayElement(type: Type): Type {
    const { defs } = this.cx;
    if (type.kind !== TypeKind.TypeRef || type.symbol.kind !== SymbolKind.Type || !type.symbol.is(Flag.Param))
      return type;
    const info = type.symbol.infoSoFar;
    return info?.kind === TypeKind.Bounds && info.high === defs.fromJavaObjectType
      ? new AndType(type, defs.objectType)
      : type;
  }

  private readBounds(): TypeBounds {
    const { defs } = this.cx;
    const bounds: Type[] = [];
    while (this.skip(':')) if (this.text[this.at] !== ':') bounds.push(this.readType());
    return new TypeBounds(
      defs.nothingType,
      bounds.length === 0 ? defs.fromJavaObjectType : bounds.reduce((left, right) => new AndType(left, right)),
    );
  }

  private readClassType(): Type {
    const binaryName = this.readUpTo(/[<.;]/g);
    let type: Type = this.cx.defs.fromJavaObjectType;
    if (binaryName !== 'java/lang/Object') {
      let cls = this.home.classNamed(binaryName);
      type = this.readArguments(this.rawReference(cls), cls);
      while (this.skip('.')) {
        cls = this.home.memberClass(cls, decodeName(this.readUpTo(/[<.;]/g)));
        type = this.readArguments(cls.owner.is(Flag.Module) ? cls.ref : new TypeRef(type, cls), cls);
      }
    }
    return this.skip(';') ? type : this.malformed();
  }

  /** Java's inner classes do not depend on a path: `Outer.Inner` is `Outer#Inner`. */
  private rawReference(cls: ClassSymbol): TypeRef {
    const { owner } = cls;
    if (owner.kind !== SymbolKind.Class || owner.sourceModule !== null) return cls.ref;
    return new TypeRef(this.withWildcards(this.rawReference(owner), owner), cls);
  }

  private withWildcards(tycon: Type, cls: ClassSymbol): Type {
    const { nothingType, fromJavaObjectType } = this.cx.defs;
    const args = cls.typeParams.map(() => new TypeBounds(nothingType, fromJavaObjectType));
    return args.length === 0 ? tycon : new AppliedType(tycon, args);
  }

  private readArguments(tycon: Type, cls: ClassSymbol): Type {
    if (!this.skip('<')) return this.withWildcards(tycon, cls);
    const { nothingType, fromJavaObjectType } = this.cx.defs;
    const args: Type[] = [];
    while (!this.skip('>')) {
      if (this.skip('*')) args.push(new TypeBounds(nothingType, fromJavaObjectType));
      else if (this.skip('+')) args.push(new TypeBounds(nothingType, this.readType()));
      else if (this.skip('-')) args.push(new TypeBounds(this.readParent(), this.cx.defs.anyType));
      else args.push(this.readType());
    }
    return new AppliedType(tycon, args);
  }

  private skipType(): void {
    while (this.skip('['));
    if (PRIMITIVES[this.text[this.at++]] !== undefined) return;
    for (let depth = 0; depth > 0 || !this.skip(';'); this.at++) {
      if (this.isAtEnd) this.malformed();
      if (this.text[this.at] === '<') depth++;
      else if (this.text[this.at] === '>') depth--;
    }
  }

  private skip(character: string): boolean {
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private readUpTo(stop: RegExp): string {
    const start = (stop.lastIndex = this.at);
    if (!stop.test(this.text)) this.malformed();
    this.at = stop.lastIndex - 1;
    return this.text.slice(start, this.at);
  }

  private malformed(): never {
    return this.home.file.damaged(`the signature ${this.text} is malformed`);
  }
}
