/** Reads descriptors and generic signatures (JVM specification, 4.7.9.1) to the types that Scala sees in them. */
import { decodeName } from '../../abi/name-encoding';
import { Flag } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, TypeSymbol } from '../../model/symbols';
import { AppliedType, type Type, TypeBounds, TypeRef } from '../../model/types';
import { NO_SPAN } from '../../source/span';
import type { Context } from '../../types/context';
import { completer, exactType, javaArrayType, rawType, upperBounds } from '../java-symbols';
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
      param.completer = completer(() => (param.info = bounds.readBounds()));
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

  readParent(): Type {
    return exactType(this.cx, this.readType());
  }

  readType(): Type {
    const { defs } = this.cx;
    const letter = this.text[this.at++];
    if (letter === 'L') return this.readClassType();
    if (letter === '[') return javaArrayType(this.cx, this.readType());
    if (letter !== 'T') return defs.requiredClass(PRIMITIVES[letter] ?? this.malformed()).ref;
    const name = this.readUpTo(/;/g);
    this.at++;
    return (
      (this.typeParams.find((param) => param.name === name) ?? this.home.typeParamNamed(name))?.ref ??
      defs.fromJavaObjectType
    );
  }

  private readBounds(): TypeBounds {
    const bounds: Type[] = [];
    while (this.skip(':')) if (this.text[this.at] !== ':') bounds.push(this.readType());
    return upperBounds(this.cx, bounds);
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
    return new TypeRef(rawType(this.cx, this.rawReference(owner), owner), cls);
  }

  private readArguments(tycon: Type, cls: ClassSymbol): Type {
    if (!this.skip('<')) return rawType(this.cx, tycon, cls);
    const args: Type[] = [];
    while (!this.skip('>')) {
      if (this.skip('*')) args.push(upperBounds(this.cx, []));
      else if (this.skip('+')) args.push(upperBounds(this.cx, [this.readType()]));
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
