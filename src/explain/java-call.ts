// How Java uses a definition, or why it cannot.
import { Access, type JvmType } from '../abi/jvm-types';
import { memberName, MODULE_INSTANCE, plainMemberName, variableSetterName } from '../abi/names';
import { nestingOf } from '../abi/nesting';
import { type IrClass, IrField, type IrMethod } from '../ir/classes';
import { Flag } from '../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import type { Context } from '../types/context';
import { isStaticOwner } from '../types/shapes';
import type { Written } from './definitions';

export interface Emitted {
  readonly host: IrClass;
  readonly member: IrField | IrMethod;
}

// prettier-ignore
const JAVA_KEYWORDS = new Set([
  '_', 'abstract', 'assert', 'boolean', 'break', 'byte', 'case', 'catch', 'char', 'class', 'const', 'continue',
  'default', 'do', 'double', 'else', 'enum', 'extends', 'false', 'final', 'finally', 'float', 'for', 'goto', 'if',
  'implements', 'import', 'instanceof', 'int', 'interface', 'long', 'native', 'new', 'null', 'package', 'private',
  'protected', 'public', 'return', 'short', 'static', 'strictfp', 'super', 'switch', 'synchronized', 'this', 'throw',
  'throws', 'transient', 'true', 'try', 'void', 'volatile', 'while',
]);

const cannot = (reason: string): string => `not from Java: ${reason}`;

export function javaCall(cx: Context, symbol: Written, emitted: readonly Emitted[], cls: IrClass | null): string {
  if (isInBlock(symbol)) return cannot('it is local');
  const call = symbol.kind === SymbolKind.Class ? useOfClass(cx, symbol, emitted, cls) : useOfTerm(cx, symbol, emitted);
  const keyword = call.startsWith(cannot('')) ? undefined : keywordIn(call);
  return keyword === undefined ? call : cannot(`${keyword} is a keyword there`);
}

function isInBlock(symbol: Sym): boolean {
  return symbol.kind !== SymbolKind.Package && (symbol.isLocal || isInBlock(symbol.owner));
}

function keywordIn(call: string): string | undefined {
  const path = call.replace(/^(new|implements|extends) |\.new |\(.*/g, '.');
  return path.split('.').find((name) => JAVA_KEYWORDS.has(name));
}

function useOfClass(cx: Context, symbol: ClassSymbol, emitted: readonly Emitted[], cls: IrClass | null): string {
  if (cls === null) return cannot('it has no class');
  if (symbol.is(Flag.Module)) {
    const getter = emitted.find(({ host, member }) => host !== cls && !(member instanceof IrField));
    if (cls.fields.some(({ name }) => name === MODULE_INSTANCE) && isStaticOwner(symbol))
      return receiverOf(cx, cls, false);
    return getter !== undefined && isVisible(getter) ? callOf(cx, getter) : cannot('it is private');
  }
  const name = javaName(cx, cls.type);
  const isAbstract = (cls.access & Access.Abstract) !== 0;
  if (isAbstract && symbol.is(Flag.Sealed | Flag.Enum))
    return cannot('it is sealed, so its instances come from its cases');
  if (isAbstract) return `${symbol.is(Flag.Trait) ? 'implements' : 'extends'} ${name}`;
  const own = emitted.filter(({ host }) => host === cls).filter(isVisible);
  const entry = own.find(({ member }) => member.name === '<init>');
  return entry === undefined ? cannot('its constructor is private') : callOf(cx, entry);
}

function useOfTerm(cx: Context, symbol: TermSymbol, emitted: readonly Emitted[]): string {
  if (symbol.is(Flag.Inline) && !emitted.some(({ member }) => member.name === plainMemberName(symbol)))
    return cannot('it is inline, so it leaves no method');
  if (emitted.length === 0 && symbol.is(Flag.ParamAccessor)) return cannot('no method uses it, so it has no field');
  const names = [memberName(cx, symbol), ...(symbol.is(Flag.Mutable) ? [variableSetterName(cx, symbol)] : [])];
  const calls = names.flatMap((name) => {
    const named = emitted.filter((one) => one.member.name === name && isVisible(one));
    const best =
      named.find(({ member }) => (member.access & Access.Varargs) !== 0 && isStatic(member)) ??
      named.find(({ member }) => isStatic(member)) ??
      named.at(0);
    return best === undefined ? [] : [callOf(cx, best)];
  });
  if (calls.length > 0) return calls.join(', ');
  const isSynthetic = emitted.some(({ member }) => member.name === names[0] && (member.access & Access.Public) !== 0);
  return cannot(isSynthetic ? 'it is synthetic, which javac ignores' : 'it is private');
}

const isStatic = ({ access }: IrField | IrMethod): boolean => (access & Access.Static) !== 0;

function isVisible({ member }: Emitted): boolean {
  return (member.access & (Access.Public | Access.Synthetic)) === Access.Public;
}

function callOf(cx: Context, { host, member }: Emitted): string {
  const receiver = receiverOf(cx, host, isStatic(member));
  if (member instanceof IrField) return `${receiver}.${member.name}`;
  const args = argumentNames(member);
  if (member.name !== '<init>') return `${receiver}.${member.name}(${args.join(', ')})`;
  const nesting = nestingOf(cx, host.type);
  if (nesting === null || nesting.outer === null || (nesting.access & Access.Static) !== 0)
    return `new ${javaName(cx, host.type)}(${args.join(', ')})`;
  return `${variableFor(nesting.outer)}.new ${nesting.simpleName}(${args.slice(1).join(', ')})`;
}

function argumentNames({ signature, paramNames, origin }: IrMethod): string[] {
  const { symbol } = origin;
  const lists = symbol.kind === SymbolKind.Term ? symbol.paramLists : [];
  const written = lists.flatMap((list) => (list.isTypes ? [] : list.params.map(({ name }) => name)));
  const names = paramNames.length === signature.params.length ? paramNames : written;
  return signature.params.map((_, index) => {
    const name = names.at(index) ?? 'value';
    return /^[\p{L}_][\p{L}\d_]*$/u.test(name) && !JAVA_KEYWORDS.has(name)
      ? name
      : names.length > 1
        ? `arg${index + 1}`
        : 'value';
  });
}

function receiverOf(cx: Context, host: IrClass, isStaticMember: boolean): string {
  if (isStaticMember) return javaName(cx, host.type);
  const { symbol } = host.origin;
  return symbol.is(Flag.Module) && isStaticOwner(symbol)
    ? `${javaName(cx, host.type)}.${MODULE_INSTANCE}`
    : variableFor(host.type);
}

/** `money` for a Money. */
function variableFor(type: JvmType): string {
  const name = /([\p{L}_][\p{L}\d_]*)\$?$/u.exec(type.symbol?.name ?? type.name)?.[1] ?? 'it';
  const variable = name[0].toLowerCase() + name.slice(1);
  return JAVA_KEYWORDS.has(variable) ? `a${name[0].toUpperCase()}${name.slice(1)}` : variable;
}

/** javac finds `Outer.Inner` as `Outer$Inner`. Where that is not the class's name, it is given by that name itself. */
function javaName(cx: Context, type: JvmType): string {
  const nesting = nestingOf(cx, type);
  if (nesting?.outer && `${nesting.outer.name}$${nesting.simpleName}` === type.name)
    return `${javaName(cx, nesting.outer)}.${nesting.simpleName}`;
  return type.toString();
}
