// Prints typed trees as readable Scala, for -Vprint, `codeOf` and `inlay explain`.
import { Flag } from './flags';
import { stripModuleSuffix } from './names';
import { showConstant, showType } from './show';
import { type ParamList, type Sym, SymbolKind } from './symbols';
import { type Pattern, PatternKind } from './tree-patterns';
import { stripBlocks } from './tree-shapes';
import * as T from './trees';
import { TreeKind } from './trees';
import { TypeKind } from './types';

const MODIFIERS: readonly (readonly [Flag, string])[] = [
  [Flag.Override, 'override'],
  [Flag.Private, 'private'],
  [Flag.Protected, 'protected'],
  [Flag.Final, 'final'],
  [Flag.Sealed, 'sealed'],
  [Flag.Abstract, 'abstract'],
  [Flag.Implicit, 'implicit'],
  [Flag.Given, 'given'],
  [Flag.Lazy, 'lazy'],
  [Flag.Transparent, 'transparent'],
  [Flag.Inline, 'inline'],
  [Flag.Case, 'case'],
];

const OPERATOR = /^[!#%&*+\-/:<=>?@\\^|~]+$/;

const PRECEDENCE = ['|', '^', '&', '=!', '<>', ':', '+-', '*/%'];

export function showTree(tree: T.Stat): string {
  switch (tree.kind) {
    case TreeKind.Ident:
      return tree.symbol.name;
    case TreeKind.Select:
      return showSelect(tree);
    case TreeKind.This:
      return tree.symbol.is(Flag.Module) ? stripModuleSuffix(tree.symbol.name) : `${tree.symbol.name}.this`;
    case TreeKind.Super:
      return tree.mixin === null ? 'super' : `super[${tree.mixin.name}]`;
    case TreeKind.Literal:
      return showConstant(tree.constant);
    case TreeKind.New:
      return `new ${showType(tree.type.kind === TypeKind.Applied ? tree.type.tycon : tree.type)}`;
    case TreeKind.Apply:
      if (isInfix(tree)) return showInfix(tree.fun, tree.args[0]);
      return `${operand(tree.fun)}(${showAll(tree.args)})`;
    case TreeKind.TypeApply:
      return `${operand(tree.fun)}[${tree.args.map(showType).join(', ')}]`;
    case TreeKind.Typed:
      if (tree.expr.kind === TreeKind.SeqLiteral) return showTree(tree.expr);
      return `(${showTree(tree.expr)}: ${showType(tree.type)})`;
    case TreeKind.SeqLiteral:
      return showAll(tree.elements);
    case TreeKind.Assign:
      return `${showTree(tree.target)} = ${showTree(tree.value)}`;
    case TreeKind.Block:
      return showBlock(tree.stats, tree.result);
    case TreeKind.Inlined:
      return showBlock(tree.bindings, tree.expansion);
    case TreeKind.If:
      return showIf(tree);
    case TreeKind.Lambda:
      return `${tree.method.symbol.paramLists.map(showParams).join(' => ')} => ${showTree(tree.method.rhs ?? tree.method)}`;
    case TreeKind.Match: {
      const head = tree.selector ? `${tree.isInline ? 'inline ' : ''}${operand(tree.selector)} match` : 'summonFrom';
      return `${head} ${braces(tree.cases.map(showCase))}`;
    }
    case TreeKind.Try: {
      const handlers = tree.cases.length === 0 ? '' : ` catch ${braces(tree.cases.map(showCase))}`;
      return `try ${showTree(tree.body)}${handlers}${tree.finalizer ? ` finally ${showTree(tree.finalizer)}` : ''}`;
    }
    case TreeKind.Throw:
      return `throw ${showTree(tree.exception)}`;
    case TreeKind.Return:
      return `return[${tree.from.name}] ${showTree(tree.value)}`;
    case TreeKind.While:
      return `while ${showTree(tree.condition)} do ${showTree(tree.body)}`;
    case TreeKind.Labeled:
      return `${tree.label.name}: ${showTree(tree.body)}`;
    case TreeKind.Switch: {
      const cases = tree.cases.map(({ keys, body }) => `case ${keys.join(' | ')} => ${showTree(body)}`);
      return `${operand(tree.selector)} match ${braces([...cases, `case _ => ${showTree(tree.otherwise)}`])}`;
    }
    case TreeKind.Erroneous:
      return '<error>';
    default:
      return showModifiers(tree.symbol) + showDefinition(tree);
  }
}

function showAll(trees: readonly T.Stat[]): string {
  return trees.map(showTree).join(', ');
}

function isInfix(tree: T.Stat): tree is T.Apply & { readonly fun: T.Select } {
  if (tree.kind !== TreeKind.Apply || tree.args.length !== 1 || tree.fun.kind !== TreeKind.Select) return false;
  return OPERATOR.test(tree.fun.symbol.name) && !tree.fun.symbol.name.endsWith(':');
}

function showInfix({ qualifier, symbol }: T.Select, right: T.Expr): string {
  const level = precedenceOf(symbol.name);
  const side = (whole: T.Expr, least: number): string => {
    const tree = stripBlocks(whole);
    return isInfix(tree) && precedenceOf(tree.fun.symbol.name) >= least ? showTree(tree) : operand(tree);
  };
  return `${side(qualifier, level)} ${symbol.name} ${side(right, level + 1)}`;
}

function precedenceOf(operator: string): number {
  if (/^[^=].*=$/.test(operator) && !/^[<>!]=$/.test(operator)) return -1;
  const level = PRECEDENCE.findIndex((characters) => characters.includes(operator[0]));
  return level < 0 ? PRECEDENCE.length : level;
}

function operand(whole: T.Expr): string {
  if (whole.kind === TreeKind.Inlined && whole.bindings.length === 0) return operand(whole.expansion);
  const isTight = whole.kind <= TreeKind.Typed || whole.kind === TreeKind.Block || whole.kind === TreeKind.Inlined;
  const text = showTree(whole);
  return isTight && !isInfix(whole) ? text : `(${text})`;
}

/** Packages, Predef and the holders of top-level definitions are left out, as a source leaves them out. */
function showSelect({ qualifier, symbol }: T.Select): string {
  if (symbol.kind === SymbolKind.Term && symbol.isConstructor && qualifier.kind === TreeKind.New)
    return showTree(qualifier);
  if (symbol.name.startsWith('unary_')) return symbol.name.slice('unary_'.length) + operand(qualifier);
  const isNamed =
    qualifier.kind === TreeKind.Ident || qualifier.kind === TreeKind.Select || qualifier.kind === TreeKind.This;
  const isImplied =
    isNamed && (qualifier.symbol.kind === SymbolKind.Package || /^Predef\$?$|package\$?$/.test(qualifier.symbol.name));
  return isImplied ? symbol.name : `${operand(qualifier)}.${symbol.name}`;
}

function showIf({ isInline, condition, thenBranch, elseBranch }: T.If): string {
  const hasElse = elseBranch.kind !== TreeKind.Literal || elseBranch.constant.tag !== 'Unit';
  const rest = hasElse ? ` else ${showTree(elseBranch)}` : '';
  return `${isInline ? 'inline ' : ''}if ${showTree(condition)} then ${showTree(thenBranch)}${rest}`;
}

function showBlock(stats: readonly T.Stat[], result: T.Expr): string {
  return stats.length === 0 ? showTree(result) : braces([...stats, result].map(showTree));
}

function braces(lines: readonly string[]): string {
  return lines.length === 0 ? '{}' : `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}`;
}

function showCase({ pattern, guard, body }: T.CaseDef): string {
  return `case ${showPattern(pattern)}${guard ? ` if ${showTree(guard)}` : ''} => ${showTree(body)}`;
}

function showPattern(pattern: Pattern): string {
  switch (pattern.kind) {
    case PatternKind.Wildcard:
      return '_';
    case PatternKind.Bind:
      if (pattern.pattern.kind === PatternKind.Wildcard) return pattern.symbol.name;
      return `${pattern.symbol.name} @ (${showPattern(pattern.pattern)})`;
    case PatternKind.Typed:
      return `${showPattern(pattern.pattern)}: ${showType(pattern.tested)}`;
    case PatternKind.Value:
      return showTree(pattern.value);
    case PatternKind.Extractor:
      return `${showTree(pattern.fun)}(${pattern.patterns.map(showPattern).join(', ')})`;
    case PatternKind.Rest:
      return `${showPattern(pattern.pattern)}*`;
    case PatternKind.Alternative:
      return pattern.alternatives.map(showPattern).join(' | ');
  }
}

function showModifiers(symbol: Sym): string {
  return MODIFIERS.map(([flag, word]) => (symbol.is(flag) ? `${word} ` : '')).join('');
}

function showParams({ isTypes, params }: ParamList): string {
  if (isTypes) return `[${params.map(({ name }) => name).join(', ')}]`;
  const shown = params.map(
    (param) => `${param.is(Flag.Inline) ? 'inline ' : ''}${param.name}: ${showType(param.info)}`,
  );
  return `(${params.at(0)?.is(Flag.Given) ? 'using ' : ''}${shown.join(', ')})`;
}

function showDefinition(tree: T.Definition): string {
  const { name } = tree.symbol;
  if (tree.kind === TreeKind.ClassDef) return showClass(tree);
  if (tree.kind === TreeKind.TypeDef) return `type ${name} ${showType(tree.symbol.info).replace(/^\? ?/, '')}`;
  const rhs = tree.rhs === null ? '' : ` = ${showTree(tree.rhs)}`;
  if (tree.kind === TreeKind.DefDef)
    return `def ${name}${tree.symbol.paramLists.map(showParams).join('')}: ${showType(tree.result)}${rhs}`;
  return `${tree.symbol.is(Flag.Mutable) ? 'var' : 'val'} ${name}: ${showType(tree.symbol.info)}${rhs}`;
}

function showClass({ symbol, primary, parentCalls, body }: T.ClassDef): string {
  const head = `${symbol.is(Flag.Trait) ? 'trait' : 'class'} ${symbol.name}${primary.symbol.paramLists.map(showParams).join('')}`;
  const calls = parentCalls.map((call) => showTree(call).replace(/^new /, ''));
  const parents = [...calls, ...symbol.parents.slice(calls.length).map(showType)];
  return `${head} extends ${parents.join(', ')} ${braces(body.map(showTree))}`;
}
