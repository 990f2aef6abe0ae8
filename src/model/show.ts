// Types, symbols and constants as a message shows them. Showing never completes a symbol.
import { type Constant, realText } from './constants';
import { Flag } from './flags';
import { isPackageObjectName, stripModuleSuffix } from './names';
import { type ClassSymbol, type Sym, SymbolKind } from './symbols';
import { withoutByName } from './type-forms';
import {
  type AppliedType,
  type MatchType,
  type MethodType,
  ParamStyle,
  type PolyType,
  type RefinedType,
  resolved,
  type TermRef,
  type Type,
  type TypeBounds,
  TypeKind,
  type TypeLambda,
  type TypeRef,
} from './types';

/** How tightly the place of a type binds. A type that binds less gets parentheses. */
enum Level {
  Function,
  Or,
  And,
  Infix,
  Simple,
}

const MAX_DEPTH = 24;
const IMPLIED_OWNERS = new Set(['scala', 'java.lang', 'scala.Predef', 'scala.package', 'scala.collection.immutable']);
const ESCAPES: Record<string, string> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '\\': '\\\\',
};

export function showType(type: Type): string {
  const shown = resolved(type);
  if (shown.kind === TypeKind.TermRef && shown.symbol.moduleClass === null) {
    const info = shown.seenInfo ?? (shown.symbol.hasInfo ? shown.symbol.info : null);
    if (info !== null) return `(${path(shown, 0)} : ${show(info, Level.Function, 1)})`;
  }
  if (shown.kind === TypeKind.Constant && !['Unit', 'Null', 'Class'].includes(shown.constant.tag)) {
    return `(${showConstant(shown.constant)} : ${shown.constant.tag})`;
  }
  return show(shown, Level.Function, 0);
}

/** "method foo in class Bar". */
export function showSymbol(symbol: Sym): string {
  if (symbol.kind === SymbolKind.Term && symbol.isConstructor) return `constructor of ${showKindAndName(symbol.owner)}`;
  const owner = symbol.owner;
  const isMember =
    owner.kind === SymbolKind.Class &&
    !isPackageObjectName(stripModuleSuffix(owner.name)) &&
    owner.name !== '<refinement>';
  return isMember ? `${showKindAndName(symbol)} in ${showKindAndName(owner)}` : showKindAndName(symbol);
}

/** "method foo". */
export function showKindAndName(symbol: Sym): string {
  if (symbol.kind === SymbolKind.Class && symbol.isAnonymous) return 'an anonymous class';
  return `${sortOf(symbol)} ${showName(symbol)}`;
}

export function showName(symbol: Sym): string {
  return symbol.kind === SymbolKind.Class && symbol.sourceModule !== null
    ? stripModuleSuffix(symbol.name)
    : symbol.name;
}

/** "def foo(x: Int): String". */
export function showSignature(symbol: Sym, info?: Type): string {
  if (symbol.kind === SymbolKind.Class || symbol.kind === SymbolKind.Package) return showKindAndName(symbol);
  if (symbol.is(Flag.Module)) return showKindAndName(symbol);
  const shown = info ?? symbol.infoSoFar;
  const rest = shown === null ? '' : declaration(shown, 0);
  if (symbol.kind === SymbolKind.Type) return `type ${symbol.name}${rest}`;
  const keyword = symbol.is(Flag.Method) ? 'def' : symbol.is(Flag.Mutable) ? 'var' : 'val';
  return `${keyword} ${symbol.isConstructor ? 'this' : symbol.name}${rest}`;
}

export function showConstant(constant: Constant): string {
  switch (constant.tag) {
    case 'Unit':
      return '()';
    case 'String':
      return quote(constant.value, '"');
    case 'Char':
      return quote(String.fromCharCode(constant.value), "'");
    case 'Long':
      return `${constant.value}L`;
    case 'Float':
      return `${realText(constant.value, Math.fround)}f`;
    case 'Double':
      return `${realText(constant.value, Number)}d`;
    case 'Class':
      return `classOf[${showType(constant.value)}]`;
    default:
      return String(constant.value);
  }
}

function quote(text: string, mark: string): string {
  const escape = (char: string): string => {
    if (char === '"' || char === "'") return char === mark ? `\\${char}` : char;
    return ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  };
  return mark + text.replace(/[\p{Cc}\\"']/gu, escape) + mark;
}

function sortOf(symbol: Sym): string {
  if (symbol.kind === SymbolKind.Package) return 'package';
  if (symbol.is(Flag.Module)) return 'object';
  if (symbol.kind === SymbolKind.Class) return symbol.is(Flag.Trait) ? 'trait' : 'class';
  if (symbol.kind === SymbolKind.Type) return 'type';
  if (symbol.is(Flag.Param)) return 'parameter';
  if (symbol.is(Flag.Given)) return 'given';
  if (symbol.is(Flag.Method)) return 'method';
  if (symbol.is(Flag.Mutable)) return 'variable';
  return symbol.is(Flag.Lazy) ? 'lazy value' : 'value';
}

function show(shown: Type, level: Level, outerDepth: number): string {
  if (outerDepth > MAX_DEPTH) return '…';
  const depth = outerDepth + 1;
  const type = resolved(shown);
  switch (type.kind) {
    case TypeKind.TypeRef:
      return typeName(type, depth);
    case TypeKind.PackageRef:
      return type.symbol.fullName;
    case TypeKind.TermRef:
    case TypeKind.This:
    case TypeKind.Super:
    case TypeKind.TermParamRef:
    case TypeKind.RecursiveThis:
      return `${path(type, depth)}.type`;
    case TypeKind.Constant:
      return type.constant.tag === 'Null' || type.constant.tag === 'Unit'
        ? type.constant.tag
        : showConstant(type.constant);
    case TypeKind.Skolem:
      return `(? : ${show(type.underlying, Level.Function, depth)})`;
    case TypeKind.Applied:
      return applied(type, level, depth);
    case TypeKind.And:
      return wrap(`${show(type.left, Level.And, depth)} & ${show(type.right, Level.And, depth)}`, Level.And, level);
    case TypeKind.Or:
      return wrap(`${show(type.left, Level.Or, depth)} | ${show(type.right, Level.Or, depth)}`, Level.Or, level);
    case TypeKind.Refined:
      return refined(type, level, depth);
    case TypeKind.Recursive:
      return show(type.parent, level, depth);
    case TypeKind.Annotated:
      return wrap(`${show(type.underlying, Level.Simple, depth)} @${type.annotation.symbol.name}`, Level.Infix, level);
    case TypeKind.Match:
      return wrap(matchType(type, depth), Level.Function, level);
    case TypeKind.Bounds:
      return `?${bounds(type, depth)}`;
    case TypeKind.ByName:
      return wrap(`=> ${show(type.result, Level.Function, depth)}`, Level.Function, level);
    case TypeKind.Method:
    case TypeKind.Poly:
      return declaration(type, depth);
    case TypeKind.Lambda:
      return wrap(`${typeParams(type, depth)} =>> ${show(type.result, Level.Function, depth)}`, Level.Function, level);
    case TypeKind.TypeParamRef:
      return type.binder.paramNames[type.index];
    case TypeKind.Variable:
      return show(type.origin, level, depth);
    case TypeKind.Overloaded:
      return type.alternatives.map(showType).join(' <and> ');
    case TypeKind.Wildcard:
      return type.bounds === null ? '?' : `?${bounds(type.bounds, depth)}`;
    case TypeKind.NoPrefix:
      return '<no prefix>';
    case TypeKind.Error:
      return '<error>';
  }
}

function wrap(text: string, own: Level, place: Level): string {
  return own < place ? `(${text})` : text;
}

function list(types: readonly Type[], depth: number): string {
  return types.map((type) => show(type, Level.Function, depth)).join(', ');
}

function typeName({ prefix, symbol }: TypeRef, depth: number): string {
  if (symbol.name === '<FromJavaObject>') return 'Object';
  if (symbol.kind === SymbolKind.Class && symbol.isAnonymous) return anonymous(symbol, depth);
  const isObject = symbol.kind === SymbolKind.Class && symbol.sourceModule !== null;
  const isOwnParam = prefix.kind === TypeKind.This && symbol.kind === SymbolKind.Type && symbol.is(Flag.Param);
  return `${isOwnParam ? '' : qualifier(prefix, depth)}${showName(symbol)}${isObject ? '.type' : ''}`;
}

function anonymous(cls: ClassSymbol, depth: number): string {
  return `${cls.parentsSoFar.map((parent) => show(parent, Level.And, depth)).join(' & ')} {...}`;
}

/** The prefix with its dot, where a reader needs it. */
function qualifier(shown: Type, depth: number): string {
  const prefix = resolved(shown);
  switch (prefix.kind) {
    case TypeKind.NoPrefix:
      return '';
    case TypeKind.PackageRef: {
      const { isRoot, isEmptyPackage, fullName } = prefix.symbol;
      return isRoot || isEmptyPackage || IMPLIED_OWNERS.has(fullName) ? '' : `${fullName}.`;
    }
    case TypeKind.This:
    case TypeKind.TermRef:
      if (IMPLIED_OWNERS.has(stripModuleSuffix(prefix.symbol.fullName))) return '';
      return isPackageObjectName(stripModuleSuffix(prefix.symbol.name))
        ? qualifier(prefix.symbol.ownPrefix, depth)
        : `${path(prefix, depth)}.`;
    case TypeKind.Super:
    case TypeKind.Skolem:
    case TypeKind.TermParamRef:
    case TypeKind.RecursiveThis:
      return `${path(prefix, depth)}.`;
    default:
      return `${show(prefix, Level.Simple, depth)}#`;
  }
}

function path(type: Type, depth: number): string {
  switch (type.kind) {
    case TypeKind.TermRef:
      return termPath(type, depth);
    case TypeKind.This:
      return type.symbol.sourceModule ? termPath(type.symbol.sourceModule.ref, depth) : `${type.symbol.name}.this`;
    case TypeKind.Super:
      return 'super';
    case TypeKind.TermParamRef:
      return type.binder.paramNames[type.index];
    case TypeKind.RecursiveThis:
      return 'this';
    default:
      return show(type, Level.Simple, depth);
  }
}

function termPath({ prefix, symbol }: TermRef, depth: number): string {
  return depth > MAX_DEPTH ? symbol.name : qualifier(prefix, depth + 1) + symbol.name;
}

/** The name of a type of package scala, or the empty string. */
function standardName(shown: Type): string {
  const type = resolved(shown);
  return type.kind === TypeKind.TypeRef && type.symbol.owner.fullName === 'scala' ? type.symbol.name : '';
}

function applied({ tycon, args }: AppliedType, level: Level, depth: number): string {
  const name = standardName(tycon);
  if (name === '<repeated>') return `${show(args[0], Level.Simple, depth)}*`;
  if (/^Tuple\d+$/.test(name) && args.length > 1) return `(${list(args, depth)})`;
  if (/^(Context)?Function\d+$/.test(name)) {
    const params = args.slice(0, -1);
    const single = params.length === 1 ? show(params[0], Level.Or, depth) : '(';
    const left = single.startsWith('(') ? `(${list(params, depth)})` : single;
    const arrow = name.startsWith('Context') ? '?=>' : '=>';
    return wrap(`${left} ${arrow} ${list(args.slice(-1), depth)}`, Level.Function, level);
  }
  if (args.length === 2 && tycon.kind === TypeKind.TypeRef && !/^[\p{L}_$]/u.test(tycon.symbol.name)) {
    const right = show(args[1], tycon.symbol.name.endsWith(':') ? Level.Infix : Level.Simple, depth);
    return wrap(`${show(args[0], Level.Simple, depth)} ${tycon.symbol.name} ${right}`, Level.Infix, level);
  }
  return `${show(tycon, Level.Simple, depth)}[${list(args, depth)}]`;
}

function refined(type: RefinedType, level: Level, depth: number): string {
  const parentName = standardName(type.parent.kind === TypeKind.Applied ? type.parent.tycon : type.parent);
  if (type.name === 'apply' && /^(Poly|Context)?Function\d*$/.test(parentName)) {
    return wrap(arrows(type.info, depth), Level.Function, level);
  }
  const members: string[] = [];
  let parent: Type = type;
  for (; parent.kind === TypeKind.Refined; parent = parent.parent) {
    const { kind } = parent.info;
    const isMethod = kind === TypeKind.Method || kind === TypeKind.Poly || kind === TypeKind.ByName;
    const keyword = kind === TypeKind.Bounds ? 'type' : isMethod ? 'def' : 'val';
    members.unshift(`${keyword} ${parent.name}${declaration(parent.info, depth)}`);
  }
  return `${show(parent, Level.Simple, depth)} { ${members.join('; ')} }`;
}

function arrows(type: Type, depth: number): string {
  if (type.kind === TypeKind.Poly) return `${typeParams(type, depth)} => ${arrows(type.result, depth)}`;
  if (type.kind !== TypeKind.Method) return show(type, Level.Function, depth);
  return `(${termParams(type, depth)}) ${type.style === ParamStyle.Plain ? '=>' : '?=>'} ${arrows(type.result, depth)}`;
}

function matchType({ scrutinee, cases }: MatchType, depth: number): string {
  const shown = cases.map(
    ({ pattern, result }) => `case ${show(pattern, Level.Or, depth)} => ${list([result], depth)}`,
  );
  return `${show(scrutinee, Level.Or, depth)} match { ${shown.join('; ')} }`;
}

/** What follows the name in a declaration with this info. */
function declaration(info: Type, depth: number): string {
  switch (info.kind) {
    case TypeKind.Bounds:
      return bounds(info, depth);
    case TypeKind.Poly:
      return typeParams(info, depth) + declaration(info.result, depth);
    case TypeKind.Method: {
      const keyword =
        info.style === ParamStyle.Using ? 'using ' : info.style === ParamStyle.Implicit ? 'implicit ' : '';
      return `(${keyword}${termParams(info, depth)})${declaration(info.result, depth)}`;
    }
    default:
      return `: ${show(withoutByName(info), Level.Function, depth)}`;
  }
}

function termParams({ paramNames, paramTypes }: MethodType, depth: number): string {
  return paramTypes.map((type, index) => `${paramNames[index]}: ${show(type, Level.Function, depth)}`).join(', ');
}

function typeParams({ paramNames, paramBounds }: PolyType | TypeLambda, depth: number): string {
  return `[${paramBounds.map((own, index) => paramNames[index] + bounds(own, depth)).join(', ')}]`;
}

function bounds({ low, high, isAlias }: TypeBounds, depth: number): string {
  if (isAlias) return ` = ${list([high], depth)}`;
  const lower = standardName(low) === 'Nothing' ? '' : ` >: ${list([low], depth)}`;
  if (lower === '' && high.kind === TypeKind.Lambda && standardName(high.result) === 'Any')
    return typeParams(high, depth);
  return ['Any', '<FromJavaObject>'].includes(standardName(high)) ? lower : `${lower} <: ${list([high], depth)}`;
}
