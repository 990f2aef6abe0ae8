// Names classes and members as their author wrote them.
import { Access } from '../abi/jvm-types';
import { decodeName } from '../abi/name-encoding';
import { demangle } from '../explain/demangle';
import { Flag } from '../model/flags';
import { showSignature } from '../model/show';
import type { TermSymbol } from '../model/symbols';
import { dotted, type JvmClass, type JvmMember } from './jvm-class';
import { paramDescriptors } from './breaks';
import type { Version } from './version';

// prettier-ignore
const PRIMITIVES: Readonly<Record<string, string>> = {
  V: 'Unit', Z: 'Boolean', B: 'Byte', S: 'Short', C: 'Char', I: 'Int', J: 'Long', F: 'Float', D: 'Double',
};

function showDescriptor(descriptor: string): string {
  if (descriptor.startsWith('[')) return `Array[${showDescriptor(descriptor.slice(1))}]`;
  return PRIMITIVES[descriptor] ?? decodeName(descriptor.slice(1, -1).replace(/.*\//, ''));
}

export function className(cls: JvmClass): string {
  return cls.isScala ? demangle(cls.name.replace(/\$$/, '')) : dotted(cls.name).replaceAll('$', '.');
}

/** "trait lib.Shape". */
export function showClass({ view }: Version, cls: JvmClass): string {
  const file = /^(?:(.*)\/)?([^/]*)\$package\$?$/.exec(cls.name);
  if (file !== null) return `the top level of ${decodeName(file[2])}.scala${file[1] ? ` in ${dotted(file[1])}` : ''}`;
  const symbol = view.classOf(cls);
  if (symbol?.is(Flag.Module) ?? (cls.isScala && cls.name.endsWith('$'))) return `object ${className(cls)}`;
  if (cls.isInterface) return `${cls.isScala ? 'trait' : 'interface'} ${className(cls)}`;
  return `${symbol?.is(Flag.Case) ? 'case class' : 'class'} ${className(cls)}`;
}

/** A constructor's signature is shown without its result. */
export function showDefinition(symbol: TermSymbol): string {
  const signature = showSignature(symbol);
  return symbol.isConstructor ? signature.slice(0, signature.lastIndexOf('): ') + 1) : signature;
}

/** "f(Int, String): Unit", as the JVM has it. */
export function showErased(member: JvmMember): string {
  const { name, descriptor } = member;
  if (member.isField) return `${name}: ${showDescriptor(descriptor)}`;
  const params = `(${paramDescriptors(member).map(showDescriptor).join(', ')})`;
  const result = showDescriptor(descriptor.slice(descriptor.indexOf(')') + 1));
  return member.isConstructor ? `this${params}` : `${name}${params}: ${result}`;
}

/** "`def f(x: Int): Unit`", or what a generated member is for. */
export function showMember({ view }: Version, member: JvmMember): string {
  const role = member.owner.isScala ? demangle(member.name) : member.name;
  const isGenerated = role !== decodeName(member.name) && role !== member.name;
  if (isGenerated) return `the ${role} (\`${member.name}\`)`;
  const symbol = view.definitionOf(member);
  const written = symbol && view.attempt(() => showDefinition(symbol));
  if (written === null) return `${member.isField ? 'the field ' : ''}\`${showErased(member)}\``;
  return `${member.is(Access.Static) && !member.isField ? 'the static forwarder of ' : ''}\`${written}\``;
}
