// The classes of one source while they are being filled.
import { classAccess } from '../abi/access';
import { directInterfaces, isInterface, superclassOf } from '../abi/classes';
import { jvmClass } from '../abi/descriptors';
import { classSignature } from '../abi/generic-signatures';
import { Access, Dispatch, type FieldRef, type JvmType, MethodRef, type MethodSignature } from '../abi/jvm-types';
import { IrClass, IrField, IrMethod, type Origin } from '../ir/classes';
import { Load, Local, type Node } from '../ir/nodes';
import { Flag } from '../model/flags';
import type { Name } from '../model/names';
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { isSubClass } from '../types/base-types';
import type { Context } from '../types/context';
import { overrideGroups } from './overriding';
import type { Survey } from './survey';

export class UnitOutput {
  readonly classes = new Map<ClassSymbol, ClassOutput>();

  constructor(
    readonly cx: Context,
    readonly source: SourceFile,
    readonly survey: Survey,
  ) {}

  classOutput(symbol: ClassSymbol): ClassOutput {
    let output = this.classes.get(symbol);
    if (output === undefined) this.classes.set(symbol, (output = new ClassOutput(this, symbol)));
    return output;
  }
}

/** A method of an object that Java may call as a static one, with the name that it has in Scala. */
export interface Exposed {
  readonly method: IrMethod;
  readonly scalaName: string;
  readonly genericSignature: string | null;
}

/** Is given `this`, unless the method is static, and the parameters. */
type SyntheticBody = (args: Load[]) => Node;

export class ClassOutput {
  readonly cx: Context;
  readonly ir: IrClass;
  readonly type: JvmType;
  readonly isInterface: boolean;
  /** What `<clinit>` does before an object is made, and what it does from then on. */
  readonly staticSetup: Node[] = [];
  readonly staticBody: Node[] = [];
  /** The methods behind the class's serializable lambdas. */
  readonly lambdaTargets: MethodRef[] = [];
  readonly exposed: Exposed[] = [];
  private readonly interfaces: JvmType[];
  private readonly groups = new Map<Name, TermSymbol[][]>();
  private readonly overloads = new Map<string, IrMethod[]>();

  constructor(
    readonly unit: UnitOutput,
    readonly symbol: ClassSymbol,
  ) {
    const cx = (this.cx = unit.cx);
    const superclass = superclassOf(cx, symbol);
    const traits = directInterfaces(cx, symbol);
    this.type = jvmClass(cx, symbol);
    this.isInterface = isInterface(symbol);
    this.interfaces = traits.map((trait) => jvmClass(cx, trait));
    // Every member object is serialisable, though its Scala type and its signature do not say so.
    const serializable = cx.defs.requiredClass('java.io.Serializable');
    if (symbol.is(Flag.Module) && !symbol.isLocal && !isSubClass(cx, symbol, serializable))
      this.interfaces.push(jvmClass(cx, serializable));
    const access = classAccess(symbol) | (this.isInterface ? 0 : Access.Super);
    const origin = this.because(symbol.sourceModule === null ? 'the class itself' : "the object's class");
    this.ir = new IrClass(access, this.type, jvmClass(cx, superclass), this.interfaces, unit.source.name, origin);
    this.ir.genericSignature = classSignature(cx, symbol, [superclass, ...traits]);
  }

  /** The class that gets this object's `@static` members. */
  get staticHost(): ClassOutput {
    return this.symbol.is(Flag.Module) ? this.unit.classOutput(this.symbol.companion ?? this.symbol) : this;
  }

  /** The origin of a member that no definition but the class's own asks for. */
  because(why: string): Origin {
    return { symbol: this.symbol, why };
  }

  /** The JVM allows a call of a default method by `super` only on a direct superinterface. */
  requireInterface(type: JvmType): void {
    if (!this.interfaces.includes(type)) this.interfaces.push(type);
  }

  /** The first inlined code on a line stands for all on it. */
  noteInlined(line: number, from: Span): void {
    const lines = this.ir.inlinedLines;
    if (lines.at(-1)?.line !== line) lines.push({ line, path: from.source.name, fromLine: from.line });
  }

  addField(access: number, { name, type }: FieldRef, origin: Origin): IrField {
    const field = new IrField(access, name, type, origin);
    this.ir.fields.push(field);
    return field;
  }

  addMethod(access: number, name: string, signature: MethodSignature, origin: Origin): IrMethod {
    const method = new IrMethod(access, name, signature, origin);
    this.ir.methods.push(method);
    const others = this.overloads.get(name);
    if (others === undefined) this.overloads.set(name, [method]);
    else others.push(method);
    return method;
  }

  /** Adds a method whose body has no source. */
  synthesize(access: number, name: string, signature: MethodSignature, origin: Origin, body: SyntheticBody): IrMethod {
    return this.implement(this.addMethod(access, name, signature, origin), body);
  }

  /** Gives a method that has been declared a body without source. */
  implement(method: IrMethod, body: SyntheticBody): IrMethod {
    const self = method.access & Access.Static ? null : new Local('this', this.type);
    const params = method.signature.params.map((type) => new Local('', type));
    const args = (self === null ? params : [self, ...params]).map((local) => new Load(local));
    method.code = { self, params, body: body(args) };
    const { span } = method.origin.symbol;
    if (span.source === this.unit.source) method.code.body.line ||= span.line;
    return method;
  }

  /** The own and inherited members of this name, in groups that override each other. */
  groupsNamed(name: Name): readonly TermSymbol[][] {
    let groups = this.groups.get(name);
    if (groups === undefined) this.groups.set(name, (groups = overrideGroups(this.cx, this.symbol, name)));
    return groups;
  }

  groupOf(member: TermSymbol): readonly TermSymbol[] {
    return this.groupsNamed(member.name).find((group) => group.includes(member)) ?? [member];
  }

  findMethod(name: string, signature: MethodSignature): IrMethod | null {
    return this.overloads.get(name)?.find((method) => method.signature.descriptor === signature.descriptor) ?? null;
  }

  refTo({ access, name, signature }: Pick<IrMethod, 'access' | 'name' | 'signature'>): MethodRef {
    const dispatch =
      access & Access.Static ? Dispatch.Static : access & Access.Private ? Dispatch.Special : Dispatch.Virtual;
    return new MethodRef(dispatch, this.type, this.isInterface, name, signature);
  }
}
