import * as P from './tree-patterns';
import * as T from './trees';
import { TreeKind } from './trees';

/** The list itself if every element is its own image. */
function mapSame<E>(list: readonly E[], image: (element: E) => E): readonly E[] {
  let images: E[] | null = null;
  for (let index = 0; index < list.length; index++) {
    const mapped = image(list[index]);
    if (mapped !== list[index]) (images ??= list.slice())[index] = mapped;
  }
  return images ?? list;
}

/** Rebuilds a tree from the images of its children. Types and symbols stay, and so does a node whose children do. */
export class TreeTransformer {
  unit(unit: T.TypedUnit): T.TypedUnit {
    const definitions = mapSame(unit.definitions, (tree) =>
      tree.kind === TreeKind.ValDef ? this.valDef(tree) : this.classDef(tree),
    );
    return definitions === unit.definitions ? unit : { ...unit, definitions };
  }

  expr(tree: T.Expr): T.Expr {
    return this.children(tree);
  }

  exprs(trees: readonly T.Expr[]): readonly T.Expr[] {
    return mapSame(trees, (tree) => this.expr(tree));
  }

  stats(trees: readonly T.Stat[]): readonly T.Stat[] {
    return mapSame(trees, (tree) => this.stat(tree));
  }

  stat(tree: T.Stat): T.Stat {
    switch (tree.kind) {
      case TreeKind.ValDef:
        return this.valDef(tree);
      case TreeKind.DefDef:
        return this.defDef(tree);
      case TreeKind.ClassDef:
        return this.classDef(tree);
      case TreeKind.TypeDef:
        return tree;
      default:
        return this.expr(tree);
    }
  }

  valDef(tree: T.ValDef): T.ValDef {
    const rhs = tree.rhs && this.expr(tree.rhs);
    return rhs === tree.rhs ? tree : new T.ValDef(tree.symbol, rhs, tree.span);
  }

  defDef(tree: T.DefDef): T.DefDef {
    const rhs = tree.rhs && this.expr(tree.rhs);
    return rhs === tree.rhs ? tree : new T.DefDef(tree.symbol, tree.result, rhs, tree.span);
  }

  classDef(tree: T.ClassDef): T.ClassDef {
    const parentCalls = this.exprs(tree.parentCalls);
    const body = this.stats(tree.body);
    return parentCalls === tree.parentCalls && body === tree.body
      ? tree
      : new T.ClassDef(tree.symbol, tree.primary, parentCalls, body, tree.span);
  }

  caseDef(tree: T.CaseDef): T.CaseDef {
    const pattern = this.pattern(tree.pattern);
    const guard = tree.guard && this.expr(tree.guard);
    const body = this.expr(tree.body);
    return pattern === tree.pattern && guard === tree.guard && body === tree.body
      ? tree
      : new T.CaseDef(pattern, guard, body, tree.span);
  }

  pattern(tree: P.Pattern): P.Pattern {
    switch (tree.kind) {
      case P.PatternKind.Wildcard:
        return tree;
      case P.PatternKind.Bind: {
        const pattern = this.pattern(tree.pattern);
        return pattern === tree.pattern ? tree : new P.BindPattern(tree.symbol, pattern, tree.type, tree.span);
      }
      case P.PatternKind.Typed: {
        const pattern = this.pattern(tree.pattern);
        return pattern === tree.pattern
          ? tree
          : new P.TypedPattern(pattern, tree.tested, tree.boundTypes, tree.type, tree.span);
      }
      case P.PatternKind.Rest: {
        const pattern = this.pattern(tree.pattern);
        return pattern === tree.pattern ? tree : new P.RestPattern(pattern, tree.type, tree.span);
      }
      case P.PatternKind.Value: {
        const value = this.expr(tree.value);
        return value === tree.value ? tree : new P.ValuePattern(value, tree.type, tree.span);
      }
      case P.PatternKind.Alternative: {
        const alternatives = mapSame(tree.alternatives, (alternative) => this.pattern(alternative));
        return alternatives === tree.alternatives ? tree : new P.AlternativePattern(alternatives, tree.type, tree.span);
      }
      case P.PatternKind.Extractor: {
        const fun = this.expr(tree.fun);
        const usingArgs = this.exprs(tree.usingArgs);
        const patterns = mapSame(tree.patterns, (pattern) => this.pattern(pattern));
        return fun === tree.fun && usingArgs === tree.usingArgs && patterns === tree.patterns
          ? tree
          : new P.ExtractorPattern(fun, usingArgs, patterns, tree.type, tree.span);
      }
    }
  }

  /** The target of an assignment is not a use, so only its qualifier is transformed. Nor is an inlined call's `call`. */
  protected children(tree: T.Expr): T.Expr {
    switch (tree.kind) {
      case TreeKind.Ident:
      case TreeKind.This:
      case TreeKind.Literal:
      case TreeKind.New:
      case TreeKind.Erroneous:
        return tree;
      case TreeKind.Assign: {
        const target = this.children(tree.target) as T.Ident | T.Select;
        const value = this.expr(tree.value);
        return target === tree.target && value === tree.value
          ? tree
          : new T.Assign(target, value, tree.type, tree.span);
      }
      case TreeKind.Select: {
        const qualifier = this.expr(tree.qualifier);
        return qualifier === tree.qualifier ? tree : new T.Select(qualifier, tree.symbol, tree.type, tree.span);
      }
      case TreeKind.Super: {
        const qualifier = this.expr(tree.qualifier);
        return qualifier === tree.qualifier ? tree : new T.Super(qualifier, tree.mixin, tree.type, tree.span);
      }
      case TreeKind.Apply: {
        const fun = this.expr(tree.fun);
        const args = this.exprs(tree.args);
        return fun === tree.fun && args === tree.args ? tree : new T.Apply(fun, args, tree.type, tree.span);
      }
      case TreeKind.TypeApply: {
        const fun = this.expr(tree.fun);
        return fun === tree.fun ? tree : new T.TypeApply(fun, tree.args, tree.type, tree.span);
      }
      case TreeKind.Typed: {
        const expr = this.expr(tree.expr);
        return expr === tree.expr ? tree : new T.Typed(expr, tree.type, tree.span);
      }
      case TreeKind.SeqLiteral: {
        const elements = this.exprs(tree.elements);
        return elements === tree.elements ? tree : new T.SeqLiteral(elements, tree.elementType, tree.type, tree.span);
      }
      case TreeKind.Block: {
        const stats = this.stats(tree.stats);
        const result = this.expr(tree.result);
        return stats === tree.stats && result === tree.result ? tree : new T.Block(stats, result, tree.type, tree.span);
      }
      case TreeKind.If: {
        const condition = this.expr(tree.condition);
        const thenBranch = this.expr(tree.thenBranch);
        const elseBranch = this.expr(tree.elseBranch);
        return condition === tree.condition && thenBranch === tree.thenBranch && elseBranch === tree.elseBranch
          ? tree
          : new T.If(condition, thenBranch, elseBranch, tree.isInline, tree.type, tree.span);
      }
      case TreeKind.Lambda: {
        const method = this.defDef(tree.method);
        return method === tree.method ? tree : new T.Lambda(method, tree.type, tree.span);
      }
      case TreeKind.Match: {
        const selector = tree.selector && this.expr(tree.selector);
        const cases = mapSame(tree.cases, (caseDef) => this.caseDef(caseDef));
        return selector === tree.selector && cases === tree.cases
          ? tree
          : new T.Match(selector, cases, tree.isInline, tree.type, tree.span);
      }
      case TreeKind.Try: {
        const body = this.expr(tree.body);
        const cases = mapSame(tree.cases, (caseDef) => this.caseDef(caseDef));
        const finalizer = tree.finalizer && this.expr(tree.finalizer);
        return body === tree.body && cases === tree.cases && finalizer === tree.finalizer
          ? tree
          : new T.Try(body, cases, finalizer, tree.type, tree.span);
      }
      case TreeKind.Throw: {
        const exception = this.expr(tree.exception);
        return exception === tree.exception ? tree : new T.Throw(exception, tree.type, tree.span);
      }
      case TreeKind.Return: {
        const value = this.expr(tree.value);
        return value === tree.value ? tree : new T.Return(value, tree.from, tree.type, tree.span);
      }
      case TreeKind.While: {
        const condition = this.expr(tree.condition);
        const body = this.expr(tree.body);
        return condition === tree.condition && body === tree.body
          ? tree
          : new T.While(condition, body, tree.type, tree.span);
      }
      case TreeKind.Inlined: {
        const bindings = mapSame(tree.bindings, (binding) =>
          binding.kind === TreeKind.ValDef ? this.valDef(binding) : this.defDef(binding),
        );
        const expansion = this.expr(tree.expansion);
        return bindings === tree.bindings && expansion === tree.expansion
          ? tree
          : new T.Inlined(tree.call, bindings, expansion, tree.type, tree.span);
      }
      case TreeKind.Labeled: {
        const body = this.expr(tree.body);
        return body === tree.body ? tree : new T.Labeled(tree.label, body, tree.type, tree.span);
      }
      case TreeKind.Switch: {
        const selector = this.expr(tree.selector);
        const cases = mapSame(tree.cases, (branch) => {
          const body = this.expr(branch.body);
          return body === branch.body ? branch : { keys: branch.keys, body };
        });
        const otherwise = this.expr(tree.otherwise);
        return selector === tree.selector && cases === tree.cases && otherwise === tree.otherwise
          ? tree
          : new T.Switch(selector, cases, otherwise, tree.type, tree.span);
      }
    }
  }
}
