// The state of the method whose body is being erased, and the way from it to each variable and each `this`.
import { isInterface, isStaticModule } from '../abi/classes';
import { jvmClass } from '../abi/descriptors';
import { Access, Dispatch, FieldRef, type JvmType, MethodRef, MethodSignature } from '../abi/jvm-types';
import { encodeName } from '../abi/name-encoding';
import { OUTER, outerAccessorName, TRAIT_INITIALIZER } from '../abi/names';
import type { EnclosingMethod, IrMethod } from '../ir/classes';
import { GetField, Invoke, type Label, Load, Local, type Node } from '../ir/nodes';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import type { Span } from '../source/span';
import type { Context } from '../types/context';
import type { Captured, Captures, SourceClass } from './captures';
import type { ClassOutput, UnitOutput } from './output';
import { moduleInstance } from './runtime';
import type { TailCalls } from './tail-calls';

export class Body {
  readonly cx: Context;
  readonly unit: UnitOutput;
  readonly captures: Captures;
  readonly locals = new Map<Captured, Local>();
  readonly labels = new Map<TermSymbol, { readonly label: Label; readonly type: JvmType }>();
  /** Whether this is among the arguments of a parent's constructor. */
  isEarly = false;
  /** The parameters that a constructor passes on to the next: a Java enum's name and ordinal. */
  enumParams: readonly Local[] = [];
  tailCalls: TailCalls | null = null;
  /** The method or getter that reflection shows around a class that is defined here. */
  namedMethod: EnclosingMethod['method'];
  /** The inline call around the current code, where all inlined code is to stand on the line of its call. */
  callSpan: Span | null = null;
  private lastOffset = -1;
  private lastLine = 0;

  constructor(
    readonly cls: SourceClass,
    readonly host: ClassOutput,
    /** Null in a static initializer. */
    readonly method: IrMethod | null,
    /** The line of the nearest inline call in this source around the current code, or 0. */
    public callLine: number,
  ) {
    this.namedMethod =
      method === null || method.name === TRAIT_INITIALIZER || method.origin.symbol === cls.tree.primary.symbol
        ? null
        : method;
    this.cx = host.cx;
    this.unit = host.unit;
    this.captures = host.unit.survey.captures;
  }

  /** For a method that is lifted out of this one. */
  nested(method: IrMethod): Body {
    const body = new Body(this.cls, this.host, method, this.callLine);
    body.isEarly = this.isEarly;
    body.callSpan = this.callSpan;
    if (method.access & Access.Synthetic) body.namedMethod = this.namedMethod;
    return body;
  }

  /** Code that is inlined from another file stands on the line of the call. */
  lineOf(span: Span): number {
    if (!span.exists) return 0;
    if (span.source !== this.unit.source) {
      if (this.callLine !== 0) this.host.noteInlined(this.callLine, span);
      return this.callLine;
    }
    if (!this.isWithinCall(span)) return this.callLine;
    if (span.point !== this.lastOffset) {
      this.lastOffset = span.point;
      this.lastLine = span.line;
    }
    return this.lastLine;
  }

  /** Whether it is part of the inline call's own text, such as an argument. */
  isWithinCall({ start, end }: Span): boolean {
    return this.callSpan === null || (start >= this.callSpan.start && end <= this.callSpan.end);
  }

  bind(captured: Captured, type: JvmType = this.captures.holderType(captured)): Local {
    const local = new Local(captured.kind === SymbolKind.Term ? encodeName(captured.name) : '$this', type);
    this.locals.set(captured, local);
    return local;
  }

  bindThis(): Local {
    const self = new Local('this', this.host.type);
    this.locals.set(this.cls.symbol, self);
    return self;
  }

  /** A variable's holder or a class's instance: from a local, or through the outer and captured fields of classes. */
  load(captured: Captured): Node {
    const local = this.locals.get(captured);
    if (local !== undefined) return new Load(local);
    if (captured.kind === SymbolKind.Class && isStaticModule(captured))
      return moduleInstance(jvmClass(this.cx, captured));
    // A constructor has its outer instance as a parameter, before it has `this`.
    const outer = this.cls.isLocal ? null : this.cls.enclosing;
    let cls: SourceClass | null = outer !== null && this.locals.has(outer.symbol) ? outer : this.cls;
    const start = this.locals.get(cls.symbol);
    let node: Node | null = start === undefined ? null : new Load(start);
    for (; cls !== null && node !== null; cls = cls.enclosing) {
      if (cls.symbol === captured) return node;
      if (cls.isLocal) return this.storedCapture(node, cls, captured);
      node = this.outerOf(node, cls.symbol);
    }
    throw new Error(`${captured.fullName} is not in scope`);
  }

  loadAll(captures: Iterable<Captured>): Node[] {
    return Array.from(captures, (captured) => this.load(captured));
  }

  outerOf(instance: Node, cls: ClassSymbol): Node {
    const outer = jvmClass(this.cx, cls.enclosingClass ?? cls);
    const isOwnField = cls === this.host.symbol && !isInterface(cls);
    return this.read(instance, cls, isOwnField ? OUTER : outerAccessorName(this.cx, cls), outer, isOwnField);
  }

  private storedCapture(instance: Node, { symbol, stored }: SourceClass, captured: Captured): Node {
    const name = stored.get(captured);
    if (name === undefined) throw new Error(`${captured.fullName} is not in scope`);
    return this.read(instance, symbol, encodeName(name), this.captures.holderType(captured), !isInterface(symbol));
  }

  private read(instance: Node, cls: ClassSymbol, name: string, type: JvmType, isField: boolean): Node {
    const owner = jvmClass(this.cx, cls);
    if (isField) return new GetField(instance, new FieldRef(owner, name, type));
    return new Invoke(new MethodRef(Dispatch.Virtual, owner, isInterface(cls), name, new MethodSignature([], type)), [
      instance,
    ]);
  }
}
