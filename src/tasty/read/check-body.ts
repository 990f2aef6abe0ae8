/**
 * Holds a library's code to what the passes take for granted in a typed tree, before it is inlined. Damage to a file, or
 * another version of a dependency, can leave trees that are well formed and ill typed. Whether each value conforms to
 * its expected type is not checked: erasure casts it.
 */
import { DiagnosticError } from '../../diagnostics/diagnostic';
import { Flag, Mark } from '../../model/flags';
import { termParametersOf } from '../../model/parameters';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type ExtractorPattern, type Pattern, PatternKind } from '../../model/tree-patterns';
import { argumentLists, calledSymbol, finalExpr, methodPart } from '../../model/tree-shapes';
import { forEachChild, forEachPattern } from '../../model/tree-traversal';
import * as T from '../../model/trees';
import { TreeKind } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { derivesFrom } from '../../types/base-types';
import type { Context } from '../../types/context';
import { extractorShape, isCaseClassExtractor } from '../../types/extractors';
import { classSymbolOf, isNothing, widen } from '../../types/shapes';
import { functionParts, polyFunctionMethod, samMethod } from '../../types/standard';
import { illTypedCode } from '../messages';

export function checkBody(cx: Context, path: string, definition: T.DefDef | T.ValDef): void {
  const check = new BodyCheck(cx, (reason) => {
    throw new DiagnosticError(illTypedCode(path, reason, cx.workingOn));
  });
  check.member(definition);
}

class BodyCheck {
  /** The locals that are visible, and the methods and classes that the current tree stands in. */
  private readonly scope = new Set<Sym>();
  private isInConstructor = false;

  constructor(
    private readonly cx: Context,
    private readonly fail: (reason: string) => never,
  ) {}

  member(definition: T.DefDef | T.ValDef): void {
    for (let cls = definition.symbol.enclosingClass; cls !== null; cls = cls.enclosingClass) this.scope.add(cls);
    this.within([definition.symbol], () => this.stat(definition));
  }

  private within(symbols: readonly Sym[], work: () => void): void {
    const added = symbols.filter((symbol) => !this.scope.has(symbol));
    for (const symbol of added) this.scope.add(symbol);
    work();
    for (const symbol of added) this.scope.delete(symbol);
  }

  private stat(tree: T.Stat): void {
    if (!T.isDefinition(tree)) return this.value(tree);
    if (tree.kind === TreeKind.TypeDef) return;
    if (tree.kind === TreeKind.ClassDef) return this.classDef(tree);
    const { symbol, rhs } = tree;
    if (
      symbol.is(Flag.Method) !== (tree.kind === TreeKind.DefDef) ||
      symbol.is(Flag.Module) !== (symbol.moduleClass !== null)
    )
      this.fail(`${symbol.name} has the modifiers of another sort of definition`);
    if (rhs === null) return symbol.isLocal ? this.fail(`${symbol.name} has no right side`) : undefined;
    const { isInConstructor } = this;
    this.isInConstructor = symbol.isConstructor;
    this.within(termParametersOf(symbol), () => this.value(rhs));
    this.isInConstructor = isInConstructor;
  }

  private classDef({ symbol, primary, parentCalls, body }: T.ClassDef): void {
    if (!primary.symbol.isConstructor) this.fail(`${symbol.name} has no constructor`);
    if (symbol.is(Flag.Module) !== (symbol.sourceModule !== null)) this.fail(`${symbol.name} is half an object`);
    this.within([symbol, ...termParametersOf(primary.symbol)], () => {
      for (const call of parentCalls) {
        if (!calledSymbol(finalExpr(call))?.isConstructor) this.fail(`a parent of ${symbol.name} is not constructed`);
        this.value(call);
      }
      for (const stat of body) this.within(T.isDefinition(stat) ? [stat.symbol] : [], () => this.stat(stat));
    });
  }

  private value(tree: T.Expr): void {
    const { kind } = widen(this.cx, tree.type);
    if (kind === TypeKind.Method || kind === TypeKind.Poly)
      this.fail(`${calledSymbol(tree)?.name ?? 'a method'} lacks arguments`);
    if (
      tree.kind === TreeKind.New ||
      tree.kind === TreeKind.Super ||
      kind === TypeKind.PackageRef ||
      kind === TypeKind.Bounds
    )
      this.fail('what stands for a value is none');
    this.expr(tree);
  }

  private expr(tree: T.Expr): void {
    switch (tree.kind) {
      case TreeKind.Ident:
        return this.unqualified(tree.symbol);
      case TreeKind.This:
        if (!this.hasInstance(tree.symbol)) this.fail(`${tree.symbol.name}.this is not in scope`);
        return;
      case TreeKind.Select:
        return this.selection(tree);
      case TreeKind.Apply:
      case TreeKind.TypeApply:
        return this.call(tree);
      case TreeKind.Block:
        return this.within(definedIn(tree), () => forEachChild(tree, (child) => this.stat(child)));
      case TreeKind.Lambda:
        return this.lambda(tree);
      case TreeKind.Match:
        if (tree.selector !== null) this.value(tree.selector);
        return this.cases(tree.cases);
      case TreeKind.Try:
        for (const part of [tree.body, tree.finalizer]) if (part !== null) this.value(part);
        return this.cases(tree.cases);
      case TreeKind.Return:
        if (!this.scope.has(tree.from) || !tree.from.is(Flag.Method)) this.fail('a `return` stands outside its method');
        break;
      case TreeKind.Assign:
        if (!tree.target.symbol.is(Flag.Mutable))
          this.fail(`${tree.target.symbol.name} is assigned to, and is no variable`);
        break;
    }
    forEachChild(tree, (child) => this.stat(child));
  }

  private unqualified(symbol: Sym): void {
    const { owner } = symbol;
    const isVisible =
      owner.kind === SymbolKind.Class ? this.hasInstance(owner) : !symbol.isLocal || this.scope.has(symbol);
    if (!isVisible) this.fail(`${symbol.name} is not in scope`);
  }

  /** An object's `this` may stand outside it, wherever the object can be reached. */
  private hasInstance(cls: ClassSymbol): boolean {
    if (this.scope.has(cls)) return true;
    const { owner, sourceModule } = cls;
    if (sourceModule === null) return false;
    return owner.kind === SymbolKind.Class ? this.hasInstance(owner) : !cls.isLocal || this.scope.has(sourceModule);
  }

  private selection({ qualifier, symbol }: T.Select): void {
    if (symbol.isLocal) this.fail(`${symbol.name} is local, and is selected as a member`);
    const isConstructor = symbol.kind === SymbolKind.Term && symbol.isConstructor;
    const constructs =
      qualifier.kind === TreeKind.New
        ? classSymbolOf(this.cx, qualifier.type) === symbol.owner
        : this.isInConstructor && qualifier.kind === TreeKind.This;
    if (isConstructor && !constructs) this.fail(`the constructor of ${symbol.owner.name} is called on something else`);
    if (qualifier.type.kind === TypeKind.PackageRef) this.unqualified(symbol);
    else if (isConstructor || qualifier.kind === TreeKind.Super) this.expr(qualifier);
    else this.value(qualifier);
  }

  private call(tree: T.Apply | T.TypeApply): void {
    const fun = methodPart(tree);
    const method = calledSymbol(finalExpr(fun));
    const args = argumentLists(tree).flat();
    if (method === null || !takes(method, args.length))
      this.fail(`${method?.name ?? 'a value'} has too many arguments`);
    if (fun.kind === TreeKind.Block)
      this.within(definedIn(fun), () => {
        for (const stat of fun.stats) this.stat(stat);
        this.expr(fun.result);
      });
    else this.expr(fun);
    for (const arg of args) this.value(arg);
  }

  private lambda({ method, type }: T.Lambda): void {
    const lists = method.symbol.paramLists.filter((list) => !list.isTypes);
    if (lists.length !== 1 || lists[0].params.length !== arityOf(this.cx, type))
      this.fail('a function does not fit its type');
    this.within([method.symbol], () => this.stat(method));
  }

  private cases(cases: readonly T.CaseDef[]): void {
    for (const { pattern, guard, body } of cases) {
      const parts: Pattern[] = [];
      forEachPattern(pattern, (part) => parts.push(part));
      this.within(
        parts.flatMap((part) => (part.kind === PatternKind.Bind ? [part.symbol] : [])),
        () => {
          for (const part of parts) {
            if (part.kind === PatternKind.Value) this.value(part.value);
            else if (part.kind === PatternKind.Extractor) this.extractor(part);
          }
          if (guard !== null) this.value(guard);
          this.value(body);
        },
      );
    }
  }

  private extractor({ fun, usingArgs, patterns }: ExtractorPattern): void {
    const { cx } = this;
    const method = calledSymbol(fun);
    const signature = widen(cx, fun.type);
    if (method === null || signature.kind !== TypeKind.Method || signature.paramTypes.length !== 1)
      this.fail('a pattern has no extractor');
    let result = signature.result;
    let missing = -usingArgs.length;
    for (; result.kind === TypeKind.Method; result = result.result) missing += result.paramTypes.length;
    if (missing !== 0 || !(isCaseClassExtractor(method) || gives(cx, method, result, patterns.length)))
      this.fail(`a pattern does not fit ${method.fullName}`);
    this.expr(fun);
    for (const arg of usingArgs) this.value(arg);
  }
}

function definedIn({ stats }: T.Block): Sym[] {
  return stats.flatMap((stat) => (T.isDefinition(stat) && stat.kind !== TreeKind.ClassDef ? [stat.symbol] : []));
}

/** A member of a refinement, or one that the compiler supplies, has a type and no parameters of its own. */
function takes(method: TermSymbol, count: number): boolean {
  if (method.has(Mark.Refinement | Mark.Builtin)) return true;
  return method.is(Flag.Method) && count <= termParametersOf(method).length;
}

/** That of the one method that a function of this type implements. */
function arityOf(cx: Context, type: Type): number | null {
  const parts = functionParts(cx, type);
  if (parts !== null) return parts.params.length;
  if (derivesFrom(cx, type, cx.defs.partialFunctionClass)) return 1;
  const poly = polyFunctionMethod(cx, type);
  if (poly !== null) return poly.result.kind === TypeKind.Method ? poly.result.paramTypes.length : null;
  const sam = samMethod(cx, type)?.symbol;
  return sam === undefined ? null : termParametersOf(sam).length;
}

/** Whether an extractor's result has parts for that many patterns. */
function gives(cx: Context, { name }: TermSymbol, result: Type, count: number): boolean {
  const shape = extractorShape(cx, result, name === 'unapplySeq', count);
  if (shape === null) return isNothing(cx, result);
  return shape.element === null ? shape.parts.length === count : shape.parts.length - 1 <= count;
}
