/**
 * Lets inlined code reach members that are not public, through public methods beside them.
 *
 *     private var depth = 0                    inline def enter() = inline$depth_=(inline$depth + 1)
 *     inline def enter() = depth += 1     ⟹    final def inline$depth = depth
 *                                              final def inline$depth_=(x$0: Int) = depth = x$0
 */
import { inlineAccessorName, passingAccessorName, stableAccessorName } from '../abi/inline-accessors';
import { DiagnosticError } from '../diagnostics/diagnostic';
import { Flag, Mark } from '../model/flags';
import { type Name, setterName } from '../model/names';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { finalExpr, methodPart } from '../model/tree-shapes';
import { TreeTransformer } from '../model/tree-transformer';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { TypeKind } from '../model/types';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { derivesFrom, isSubClass } from '../types/base-types';
import type { Context } from '../types/context';
import { matchesMember } from '../types/overrides';
import { constantOf, isStaticOwner } from '../types/shapes';
import { apply, select, thisOf, typeApply } from '../types/tree-builders';
import { directAccessor, type MemberUse, passingAccessor, passingTypeArguments } from './accessor-methods';
import { hasStableAccessor, isBinaryApi } from './binary-api';
import * as messages from './messages';

class Accessors {
  /** Until they are put into their classes' trees. */
  readonly byHost = new Map<ClassSymbol, T.DefDef[]>();
  private readonly byMember = new Map<TermSymbol, TermSymbol[]>();
  private readonly numbers = new Map<SourceFile, Map<Name, number>>();

  constructor(private readonly cx: Context) {}

  /** Each is made once. */
  direct(host: ClassSymbol, access: MemberUse): TermSymbol {
    const { member } = access;
    const isStable = hasStableAccessor(host, member);
    const name = (isStable ? stableAccessorName : inlineAccessorName)(host, accessedName(access));
    const known =
      this.byMember.get(member) ?? (host.has(Mark.FromSource) ? [] : compiledAccessors(this.cx, host, name, access));
    const existing = known.find((accessor) => accessor.owner === host && accessor.name === name);
    if (existing !== undefined) return existing;
    const definition = directAccessor(this.cx, host, name, access);
    if (isStable) {
      definition.symbol.flags |= Flag.Final;
      definition.symbol.marks |= Mark.Artifact;
    }
    this.byMember.set(member, [...known, definition.symbol]);
    return this.add(host, definition);
  }

  passing(host: ClassSymbol, access: MemberUse, qualifier: Expr): TermSymbol {
    const name = accessedName(access);
    const { source } = host.span;
    const numbers = this.numbers.get(source) ?? new Map<Name, number>();
    const number = (numbers.get(name) ?? 0) + 1;
    this.numbers.set(source, numbers.set(name, number));
    return this.add(host, passingAccessor(this.cx, host, passingAccessorName(name, number), access, qualifier));
  }

  private add(host: ClassSymbol, definition: T.DefDef): TermSymbol {
    host.declarations.enter(definition.symbol);
    const definitions = this.byHost.get(host);
    if (definitions === undefined) this.byHost.set(host, [definition]);
    else definitions.push(definition);
    return definition.symbol;
  }
}

/** A class from a library already has the accessors that its annotations ask for. */
function compiledAccessors(
  cx: Context,
  host: ClassSymbol,
  name: Name,
  { member, isAssignment }: MemberUse,
): TermSymbol[] {
  const named = host.declarations.lookupTerms(name).filter((symbol) => symbol.kind === SymbolKind.Term);
  const fitting = named.filter(({ info }) =>
    isAssignment ? info.kind === TypeKind.Method && info.paramTypes.length === 1 : matchesMember(cx, info, member.info),
  );
  if (fitting.length === 0) throw new DiagnosticError(messages.missingAccessor(member, name, cx.workingOn));
  return fitting;
}

function accessedName({ member, isAssignment }: MemberUse): Name {
  return isAssignment ? setterName(member.name) : member.name;
}

/** The body of an inline method, with every reference that a caller could not make going through an accessor. */
export function throughAccessors(cx: Context, method: TermSymbol, body: Expr): Expr {
  const home = method.owner;
  // The callers of a local method, or of a local class's, are compiled with it, and the back end lets them in.
  return home.kind === SymbolKind.Class && !isInLocalClass(home)
    ? new AccessRewriter(cx, method, home).expr(body)
    : body;
}

function isPrivateInStaticObject(member: TermSymbol): boolean {
  return member.is(Flag.Private) && isStaticOwner(member.owner);
}

function isInLocalClass(cls: ClassSymbol): boolean {
  return cls.isLocal || (cls.owner.kind === SymbolKind.Class && isInLocalClass(cls.owner));
}

class AccessRewriter extends TreeTransformer {
  private readonly accessors: Accessors;
  /** A class in the body may call a protected one of these, wherever it ends up. */
  private readonly parentConstructors = new Set<Expr>();

  constructor(
    private readonly cx: Context,
    private readonly method: TermSymbol,
    private readonly home: ClassSymbol,
  ) {
    super();
    this.accessors = cx.service(Accessors);
  }

  override classDef(tree: T.ClassDef): T.ClassDef {
    for (const call of tree.parentCalls) this.parentConstructors.add(methodPart(finalExpr(call)));
    return super.classDef(tree);
  }

  override expr(original: Expr): Expr {
    const tree = this.children(original);
    if (tree.kind === TreeKind.Ident || tree.kind === TreeKind.Select) return this.reference(tree, false) ?? tree;
    if (tree.kind !== TreeKind.Assign) return tree;
    // scalac gives an assigned variable its getter too, which shows in the numbers of later accessors.
    this.reference(tree.target, false);
    const setter = this.reference(tree.target, true);
    return setter === null ? tree : apply(this.cx, setter, [tree.value], tree.span);
  }

  private reference(tree: T.Ident | T.Select, isAssignment: boolean): Expr | null {
    const { cx } = this;
    const { symbol: member, span } = tree;
    if (member.kind !== SymbolKind.Term || !this.isHidden(member, tree)) return null;
    const isDeclaredApi = isBinaryApi(cx, member);
    if (member.isConstructor) {
      if (!isDeclaredApi && !(member.is(Flag.Protected) && this.parentConstructors.has(tree)))
        cx.report(messages.privateConstructor(member, span));
      return null;
    }
    if (isDeclaredApi && !cx.settings.keepInlineAccessors) return null;
    const call = this.accessorCall(tree, { member, isAssignment }, !isDeclaredApi);
    return isDeclaredApi ? null : call;
  }

  private isHidden(member: TermSymbol, tree: T.Ident | T.Select): boolean {
    if (!member.is(Flag.Private | Flag.Protected) && member.privateWithin === null) return false;
    if (member.isLocal || member.isWithin(this.method) || member.is(Flag.Inline)) return false;
    if (tree.kind === TreeKind.Select && this.isInnerAccess(member, tree.qualifier)) return false;
    return member.is(Flag.Method | Flag.Mutable | Flag.Lazy) || constantOf(this.cx, member.info) === null;
  }

  /** A class in the body may use its own parents' protected members, wherever it ends up. */
  private isInnerAccess(member: TermSymbol, qualifier: Expr): boolean {
    if (qualifier.kind === TreeKind.Super) return true;
    return member.is(Flag.Protected) && qualifier.kind === TreeKind.This && qualifier.symbol.isWithin(this.method);
  }

  private accessorCall(tree: T.Ident | T.Select, access: MemberUse, isUsed: boolean): Expr {
    const { cx, accessors, home } = this;
    const { span } = tree;
    const warned = (accessor: TermSymbol): TermSymbol => (isUsed ? this.warn(accessor, access, span) : accessor);
    const host = tree.kind === TreeKind.Ident ? null : this.hostOf(access.member, tree.qualifier);
    if (tree.kind === TreeKind.Ident || (host === null && isPrivateInStaticObject(access.member))) {
      return select(cx, thisOf(home, span), warned(accessors.direct(home, access)), span);
    }
    if (host !== null) return select(cx, tree.qualifier, warned(accessors.direct(host, access)), span);
    const accessor = select(cx, thisOf(home, span), warned(accessors.passing(home, access, tree.qualifier)), span);
    return apply(cx, typeApply(cx, accessor, passingTypeArguments(cx, tree.qualifier)), [tree.qualifier], span);
  }

  /** The class around the method that has the member, if the qualifier is an instance of that class. */
  private hostOf(member: TermSymbol, qualifier: Expr): ClassSymbol | null {
    const { cx } = this;
    const { owner } = member;
    if (owner.kind !== SymbolKind.Class) return null;
    if (hasStableAccessor(owner, member)) return owner;
    if (qualifier.kind === TreeKind.This && this.home.isWithin(qualifier.symbol)) return qualifier.symbol;
    for (let cls: ClassSymbol | null = this.home; cls !== null; cls = cls.enclosingClass) {
      if (cls === owner) return cls;
      if (member.is(Flag.Protected) && isSubClass(cx, cls, owner) && derivesFrom(cx, qualifier.type, cls)) return cls;
      const isSameObject = qualifier.type.kind === TypeKind.TermRef && qualifier.type.symbol.moduleClass === cls;
      if (isSameObject && isStaticOwner(cls) && isSubClass(cx, cls, owner)) return cls;
    }
    return null;
  }

  private warn(accessor: TermSymbol, access: MemberUse, span: Span): TermSymbol {
    if (this.cx.settings.warnings.has('unstableInlineAccessors') && !accessor.has(Mark.Artifact)) {
      const definition = this.accessors.byHost
        .get(accessor.enclosingClass ?? this.home)
        ?.find(({ symbol }) => symbol === accessor);
      if (definition !== undefined) this.cx.report(messages.unstableAccessor(definition, access.member, span));
    }
    return accessor;
  }
}

/** Puts the accessors into the trees of their classes, with those that `@binaryAPIAccessor` asks for. */
export function addInlineAccessors(cx: Context, unit: T.TypedUnit): T.TypedUnit {
  const accessors = cx.service(Accessors);
  const completed = (tree: T.ClassDef): T.ClassDef => {
    const body = tree.body.map((stat) => (stat.kind === TreeKind.ClassDef ? completed(stat) : stat));
    for (const stat of body) {
      if (stat.kind === TreeKind.ValDef || stat.kind === TreeKind.DefDef)
        addRequested(accessors, tree.symbol, stat.symbol);
    }
    const added = accessors.byHost.get(tree.symbol) ?? [];
    return new T.ClassDef(tree.symbol, tree.primary, tree.parentCalls, [...body, ...added], tree.span);
  };
  return {
    ...unit,
    definitions: unit.definitions.map((tree) => (tree.kind === TreeKind.ClassDef ? completed(tree) : tree)),
  };
}

function addRequested(accessors: Accessors, host: ClassSymbol, member: TermSymbol): void {
  if (member.isConstructor || member.has(Mark.Accessor) || !hasStableAccessor(host, member)) return;
  accessors.direct(host, { member, isAssignment: false });
  if (member.is(Flag.Mutable)) accessors.direct(host, { member, isAssignment: true });
}
