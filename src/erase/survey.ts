// One walk over a source before it is erased. It finds what is captured, which private members other classes use,
// which values need a field, and where local classes stand.
import { isInterface, isJavaEnum, isStatic, isStaticModule, mixinsOf, superclassOf } from '../abi/classes';
import { isJvmStatic, isLazy, variableOfSetter } from '../abi/members';
import { encodeName } from '../abi/name-encoding';
import { Placements } from '../abi/placements';
import { extensionMethodOf } from '../abi/value-classes';
import { OuterTest } from '../lower/patterns/case-tests';
import { Flag } from '../model/flags';
import { type Name, stripModuleSuffix } from '../model/names';
import { termParametersOf } from '../model/parameters';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { forEachChild } from '../model/tree-traversal';
import {
  type ClassDef,
  type DefDef,
  type Expr,
  isDefinition,
  type Select,
  type Stat,
  TreeKind,
  type TypeApply,
  type TypedUnit,
} from '../model/trees';
import type { Context } from '../types/context';
import { Captures, LocalFunction, MethodScope, SourceClass } from './captures';
import { enumFactoryParams } from './java-enums';
import { parameterAliases } from './parameter-aliases';
import {
  constructorParam,
  earlyParam,
  enclosingInstance,
  hasInstance,
  mixinOuters,
  moduleOf,
  outerArgument,
  testedOuter,
  testedPaths,
} from './paths';
import { PrivateValues } from './private-values';
import { asSelection, catchPattern, contextLambdas } from './tree-parts';

export class Survey {
  readonly captures: Captures;
  readonly values: PrivateValues;
  /** The methods that call themselves. */
  readonly recursive = new Set<TermSymbol>();
  private readonly lazyIndexes = new Map<TermSymbol, number>();
  private currentMethod: TermSymbol | null = null;
  private currentLazy: TermSymbol | null = null;

  constructor(
    private readonly cx: Context,
    unit: TypedUnit,
  ) {
    this.captures = new Captures(cx);
    this.values = new PrivateValues(cx);
    for (const tree of unit.definitions) if (tree.kind === TreeKind.ClassDef) this.enterClass(tree, null);
    for (const tree of unit.definitions)
      if (tree.kind === TreeKind.ClassDef) this.classBody(this.sourceClass(tree.symbol));
  }

  sourceClass(symbol: ClassSymbol): SourceClass {
    const cls = this.captures.classes.get(symbol);
    if (cls === undefined) throw new Error(`${symbol.fullName} has no definition`);
    return cls;
  }

  /** Numbers the fields of the lazy values of one name in a source. */
  lazyIndexOf(value: TermSymbol): number {
    const index = this.lazyIndexes.get(value) ?? this.captures.nextIndex(`lazy ${value.name}`);
    this.lazyIndexes.set(value, index);
    return index;
  }

  private enterClass(tree: ClassDef, enclosing: SourceClass | null, isEarly = false): void {
    const cls = new SourceClass(tree, enclosing, isEarly);
    this.captures.classes.set(tree.symbol, cls);
    for (const stat of tree.body) if (stat.kind === TreeKind.ClassDef) this.enterClass(stat, cls);
  }

  private classBody(cls: SourceClass): void {
    const { cx, captures } = this;
    const { tree, symbol } = cls;
    cx.workingOn = tree.span;
    const initializer = new MethodScope(cls, symbol, '$init$', !isInterface(symbol), null, null);
    const early = this.earlyScope(initializer);
    for (const param of termParametersOf(tree.primary.symbol)) captures.declare(param, initializer);
    tree.parentCalls.forEach((call, index) => this.visit(call, index === 0 ? early : initializer));
    if (isJavaEnum(cx, superclassOf(cx, symbol)))
      for (const param of enumFactoryParams(symbol)) captures.use(param, early);
    const accessors = new MethodScope(cls, symbol, '', false, null, null);
    for (const { outer } of mixinOuters(cx, symbol)) this.visit(outer, accessors);
    for (const trait of isInterface(symbol) ? [] : mixinsOf(cx, symbol))
      if (trait.isLocal) captures.call(this.sourceClass(trait), accessors);
    for (const [param, inherited] of parameterAliases(tree, (parent) => captures.classes.get(parent)?.tree))
      this.values.aliases.set(param, inherited);
    for (const stat of tree.body) this.member(stat, initializer);
  }

  private earlyScope(constructor: MethodScope): MethodScope {
    const scope = new MethodScope(constructor.cls, constructor.host, constructor.name, true, null, null);
    scope.frame = constructor;
    scope.isEarly = true;
    return scope;
  }

  private member(stat: Stat, initializer: MethodScope): void {
    const { cls } = initializer;
    if (!isDefinition(stat)) return this.visit(stat, initializer);
    if (stat.kind === TreeKind.ClassDef) return this.classBody(this.sourceClass(stat.symbol));
    if (stat.kind === TreeKind.TypeDef) return;
    const { symbol } = stat;
    const scope = new MethodScope(
      cls,
      hostOf(this.cx, symbol, cls.symbol),
      symbol.isConstructor ? '$init$' : symbol.name,
      symbol.isConstructor,
      null,
      null,
    );
    const extension = extensionMethodOf(this.cx, symbol);
    // The method that stays in the value class calls it.
    if (extension?.is(Flag.Private)) this.cx.service(Placements).shared.add(extension);
    if (stat.kind === TreeKind.DefDef) return this.method(stat, scope);
    if (symbol.moduleClass !== null && isStaticModule(symbol.moduleClass)) return;
    const outer = this.currentLazy;
    this.currentLazy = isLazy(symbol) ? symbol : null;
    if (isLazy(symbol) && !isInterface(cls.symbol)) this.lazyIndexOf(symbol);
    if (stat.rhs !== null) this.visit(stat.rhs, isLazy(symbol) || isJvmStatic(symbol) ? scope : initializer);
    this.currentLazy = outer;
    this.captures.declare(symbol, initializer);
  }

  private method({ symbol, rhs }: DefDef, scope: MethodScope): void {
    if (rhs === null) return;
    const { params, body } = contextLambdas(this.cx, symbol, rhs);
    for (const param of params) this.captures.declare(param, scope);
    const outer = this.currentMethod;
    this.currentMethod = symbol;
    this.visit(body, scope);
    this.currentMethod = outer;
  }

  private enterFunction(symbol: TermSymbol, name: string, site: MethodScope): LocalFunction {
    const local = new LocalFunction(this.captures.numbered(encodeName(name)), site.host);
    this.captures.functions.set(symbol, local);
    return local;
  }

  private functionScope(symbol: TermSymbol, name: string, parent: MethodScope): MethodScope {
    const scope = new MethodScope(
      parent.cls,
      parent.host,
      name,
      false,
      this.captures.functions.get(symbol) ?? null,
      parent,
    );
    scope.isEarly = parent.isEarly;
    return scope;
  }

  /** All of a block's definitions are entered first, since they may refer to each other. */
  private statements(stats: readonly Stat[], scope: MethodScope): void {
    const { captures } = this;
    for (const stat of stats) {
      if (stat.kind === TreeKind.ClassDef) this.enterLocalClass(stat, scope);
      else if (stat.kind === TreeKind.DefDef) this.enterFunction(stat.symbol, stat.symbol.name, scope);
      else if (stat.kind === TreeKind.ValDef) {
        captures.declare(stat.symbol, scope);
        if (isLazy(stat.symbol)) this.enterFunction(stat.symbol, stat.symbol.name, scope).captures.add(stat.symbol);
      }
    }
    for (const stat of stats) {
      if (!isDefinition(stat)) this.visit(stat, scope);
      else if (stat.kind === TreeKind.ClassDef) this.classBody(this.sourceClass(stat.symbol));
      else if (stat.kind === TreeKind.DefDef)
        this.method(stat, this.functionScope(stat.symbol, stat.symbol.name, scope));
      else if (stat.kind === TreeKind.ValDef && stat.rhs !== null) {
        this.visit(stat.rhs, isLazy(stat.symbol) ? this.functionScope(stat.symbol, stat.symbol.name, scope) : scope);
      }
    }
  }

  private enterLocalClass(tree: ClassDef, scope: MethodScope): void {
    const { symbol } = tree;
    // As in scalac, an object takes a number before its class does, from those of its companion class.
    const key = `class ${stripModuleSuffix(symbol.name)}`;
    if (symbol.is(Flag.Module)) this.captures.nextIndex(key);
    const index = this.captures.nextIndex(key);
    this.cx.service(Placements).localClasses.set(symbol, {
      enclosingClass: scope.cls.symbol,
      index,
      isStatic: symbol.isAnonymous && isStaticModule(scope.cls.symbol),
    });
    this.enterClass(tree, scope.cls, scope.isEarly);
  }

  private visit(tree: Expr, scope: MethodScope): void {
    switch (tree.kind) {
      case TreeKind.Literal:
        return;
      case TreeKind.Ident:
        if (tree.symbol.kind === SymbolKind.Term) this.reference(tree.symbol, tree, scope);
        return;
      case TreeKind.Select:
        return this.selection(tree, scope);
      case TreeKind.This: {
        const instance = enclosingInstance(this.cx, tree.symbol, scope.cls);
        return instance === null
          ? this.visit(moduleOf(this.cx, tree.symbol, tree.span), scope)
          : this.captures.use(instance, scope);
      }
      case TreeKind.Apply:
        this.visit(tree.fun, scope);
        for (const arg of tree.args) this.visit(arg, scope);
        return;
      case TreeKind.TypeApply:
        if (tree.fun.kind === TreeKind.Select) this.typeTest(tree.fun.symbol.name, tree, scope);
        return this.visit(tree.fun, scope);
      case TreeKind.Assign:
        this.assignment(tree.target.symbol, scope);
        this.visit(tree.target, scope);
        return this.visit(tree.value, scope);
      case TreeKind.Block:
        this.statements(tree.stats, scope);
        return this.visit(tree.result, scope);
      case TreeKind.Inlined:
        this.statements(tree.bindings, scope);
        return this.visit(tree.expansion, scope);
      case TreeKind.Lambda:
        return this.lambda(tree.method, scope);
      case TreeKind.Try:
        this.visit(tree.body, scope);
        for (const { pattern, body } of tree.cases) {
          const { variable } = catchPattern(pattern);
          if (variable !== null) this.captures.declare(variable, scope);
          this.visit(body, scope);
        }
        if (tree.finalizer !== null) this.visit(tree.finalizer, scope);
        return;
      default:
        forEachChild(tree, (child) => {
          if (!isDefinition(child)) this.visit(child, scope);
        });
    }
  }

  private lambda({ symbol, rhs }: DefDef, site: MethodScope): void {
    this.captures.call(this.enterFunction(symbol, `${site.name}$$anonfun`, site), site);
    const scope = this.functionScope(symbol, site.name, site);
    for (const param of termParametersOf(symbol)) this.captures.declare(param, scope);
    if (rhs !== null) this.visit(rhs, scope);
  }

  /** A test for `p.type` or `p.C` evaluates `p`. */
  private typeTest(method: Name, { args, span }: TypeApply, scope: MethodScope): void {
    if (method === 'isInstanceOf') for (const path of testedPaths(this.cx, args[0], span)) this.visit(path, scope);
    const outer = method === OuterTest.NAME ? testedOuter(this.cx, args[0], scope.cls, span) : null;
    if (outer === null) return;
    this.cx.service(Placements).outerUsers.add(outer.cls);
    this.visit(outer.path, scope);
  }

  private reference(symbol: TermSymbol, tree: Expr, scope: MethodScope): void {
    const { captures } = this;
    const { owner, moduleClass } = symbol;
    if (owner.kind === SymbolKind.Package) return;
    if (symbol === this.currentMethod) this.recursive.add(symbol);
    if (owner.kind === SymbolKind.Class) return this.selection(asSelection(symbol, tree), scope);
    if (moduleClass !== null && hasInstance(moduleClass, scope.cls, scope.isEarly))
      return captures.use(moduleClass, scope);
    const local = captures.functions.get(symbol);
    if (local === undefined) captures.use(symbol, scope);
    else captures.call(local, scope);
  }

  private selection({ qualifier, symbol, span }: Select, scope: MethodScope): void {
    if (symbol.kind === SymbolKind.Package) return;
    const { owner } = symbol;
    if (owner.kind !== SymbolKind.Class) return this.visit(qualifier, scope);
    if (symbol === this.currentMethod) this.recursive.add(symbol);
    const isOnThis = qualifier.kind === TreeKind.This && qualifier.symbol === owner;
    const param = isOnThis && symbol.is(Flag.ParamAccessor) ? this.parameterInScope(symbol, scope) : null;
    if (param !== null) return this.captures.use(param, scope);
    if (symbol.is(Flag.Private)) {
      const assigned = variableOfSetter(symbol);
      if (assigned !== null) this.assignment(assigned, scope);
      this.privateUse(assigned ?? symbol, owner, isOnThis, scope);
    }
    if (!symbol.isConstructor) return this.visit(qualifier, scope);
    if (qualifier.kind !== TreeKind.New || isInterface(owner)) return;
    if (owner.isLocal) this.captures.call(this.sourceClass(owner), scope);
    else if (!isStatic(owner)) this.visit(outerArgument(this.cx, qualifier.type, owner, span), scope);
  }

  /** In the primary constructor, a class parameter that nothing can override or change is read from the parameter. */
  private parameterInScope(field: TermSymbol, scope: MethodScope): TermSymbol | null {
    let outermost = scope;
    while (outermost.parent !== null) outermost = outermost.parent;
    if (scope.cls.symbol !== field.owner) return earlyParam(scope.cls, field);
    if (!outermost.isConstructor) return null;
    if (!scope.isEarly && (!field.is(Flag.Private) || field.is(Flag.Mutable))) return null;
    const param = constructorParam(scope.cls, field);
    return param !== null && this.captures.isDeclaredIn(param, outermost) ? param : null;
  }

  private assignment(variable: Sym, scope: MethodScope): void {
    if (variable.is(Flag.Private) && variable.owner !== scope.host)
      this.cx.service(Placements).assignedElsewhere.add(variable);
  }

  private privateUse(member: TermSymbol, owner: ClassSymbol, isOnThis: boolean, scope: MethodScope): void {
    if (scope.host !== hostOf(this.cx, member, owner))
      this.cx.service(Placements).shared.add(extensionMethodOf(this.cx, member) ?? member);
    if (member.is(Flag.Method)) return;
    if (!isOnThis && !isStaticModule(owner)) this.cx.service(Placements).selectedFromOthers.add(member);
    const isOwn = isOnThis && scope.parent === null && scope.cls.symbol === owner;
    this.values.noteUse(member, isOwn && this.currentLazy?.owner === owner ? this.currentLazy : null);
    const isInInitializer =
      scope.isConstructor && scope.cls.symbol === owner && this.captures.isDeclaredIn(member, scope);
    if (!isOnThis || !isInInitializer || member.is(Flag.ParamAccessor)) this.values.retained.add(member);
  }
}

/** The class that gets a member's code. */
function hostOf(cx: Context, member: TermSymbol, owner: ClassSymbol): ClassSymbol {
  const isMoved = owner.is(Flag.Module) ? isJvmStatic(member) : extensionMethodOf(cx, member) !== null;
  return isMoved ? (owner.companion ?? owner) : owner;
}
