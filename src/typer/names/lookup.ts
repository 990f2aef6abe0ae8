// Finds what a simple name means, by the precedence rules of the specification's chapter 2.
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { SymbolKind } from '../../model/symbols';
import { ERROR_TYPE, type TermRef, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { termMembers } from '../../types/members';
import { dealias } from '../../types/shapes';
import { isSameType } from '../../types/subtyping';
import { type Env, Mode } from '../env';
import { overloadsOf, type Binding, definedAt, importedAt, type Namespace, Precedence, symbolOf } from './bindings';
import { ambiguousName, caseUsesCompanionMember, creatorHidesTerm, inheritedHidesOuter } from './messages';
import { isSwitchedOff } from './visible';

/** A TermRef, an OverloadedType, a PackageRef, or the ThisType of a self name. */
export function lookupTerm(env: Env, name: Name, span: Span): Type | null {
  if (name === '_root_') return env.cx.defs.root.ref;
  return resolve(env, nearestBinding(env, env.level, name, 'term', span), name, 'term', span);
}

export function lookupType(env: Env, name: Name, span: Span): Type | null {
  return resolve(env, nearestBinding(env, env.level, name, 'type', span), name, 'type', span);
}

/** For the name of an extractor, which a method with parameters does not hide: `def ::` leaves `case a :: b` alone. */
export function lookupExtractor(env: Env, name: Name, span: Span): Type | null {
  let binding = nearestBinding(env, env.level, name, 'term', span);
  while (binding !== null && isMethodWithParams(binding.type)) {
    binding = nearestBinding(env, binding.level.outer, name, 'term', span);
  }
  return binding === null ? lookupTerm(env, name, span) : resolve(env, binding, name, 'term', span);
}

function isMethodWithParams(type: Type): boolean {
  const alternatives = overloadsOf(type);
  const takesArguments = ({ symbol }: TermRef): boolean =>
    symbol.is(Flag.Method) &&
    (symbol.isCompleting ||
      symbol.paramLists.some((list) => !list.isTypes && !list.params.at(0)?.is(Flag.Given | Flag.Implicit)));
  return alternatives.length > 0 && alternatives.every(takesArguments);
}

/** For `name(…)`: the term, or the TypeRef of a class that is nearer than any term and so stands for its `new`. */
export function lookupCallee(env: Env, name: Name, span: Span): Type | null {
  const term = nearestBinding(env, env.level, name, 'term', span);
  const isPlainMethod = term !== null && name[0] >= 'a' && name[0] <= 'z';
  const type = isPlainMethod ? null : nearestBinding(env, env.level, name, 'type', span);
  if (type === null || (term !== null && !hidesTerm(type, term))) return resolve(env, term, name, 'term', span);
  if (term === null || term.level.depth === type.level.depth || !isCallable(env, term.type))
    return resolve(env, type, name, 'type', span);
  env.cx.report(creatorHidesTerm(name, type, term, span));
  return ERROR_TYPE;
}

function isCallable({ cx }: Env, type: Type): boolean {
  return (
    isMethodWithParams(type) ||
    (type.kind === TypeKind.TermRef && !type.symbol.is(Flag.Java) && termMembers(cx, type, 'apply').length > 0)
  );
}

function hidesTerm(type: Binding, term: Binding): boolean {
  const symbol = symbolOf(type.type);
  if (symbol?.kind !== SymbolKind.Class || symbol.is(Flag.Trait | Flag.Abstract)) return false;
  const nearer = type.level.depth - term.level.depth;
  return nearer > 0 || (nearer === 0 && type.precedence > term.precedence);
}

/**
 * The methods that `e.name` may mean. Only a binding with an extension method counts, and imports of one level do not
 * clash: each is a candidate (SIP-54).
 */
export function lookupExtensions(env: Env, name: Name, span: Span): TermRef[] {
  let found: Binding[] = [];
  for (let level: Env | null = env.level; level !== null; level = level.outer) {
    const best = found.at(0);
    if (best !== undefined && level.depth < best.level.depth) break;
    const binding = bindingAt(env, level, name, 'term', span);
    if (binding === null || extensionsIn(binding.type).length === 0) continue;
    if (best === undefined || binding.precedence > best.precedence) found = [binding];
    else if (binding.precedence === best.precedence && !found.some((other) => isSame(env, other, binding)))
      found.push(binding);
  }
  return found.flatMap((binding) => extensionsIn(binding.type));
}

/** The extension methods of that name which a nearer binding hides. */
export function hiddenExtensions(env: Env, name: Name, span: Span): TermRef[] {
  const visible = new Set(lookupExtensions(env, name, span).map((ref) => ref.symbol));
  const hidden: TermRef[] = [];
  for (let level: Env | null = env.level; level !== null; level = level.outer) {
    const binding = bindingAt(env, level, name, 'term', span);
    if (binding !== null) hidden.push(...extensionsIn(binding.type).filter((ref) => !visible.has(ref.symbol)));
  }
  return hidden;
}

function extensionsIn(type: Type): TermRef[] {
  return overloadsOf(type).filter((ref) => ref.symbol.is(Flag.Extension));
}

function nearestBinding(env: Env, from: Env | null, name: Name, space: Namespace, span: Span): Binding | null {
  for (let level = from; level !== null; level = level.outer) {
    const binding = bindingAt(env, level, name, space, span);
    if (binding !== null) return binding;
  }
  return null;
}

function bindingAt(env: Env, level: Env, name: Name, space: Namespace, span: Span): Binding | null {
  if (level.imported !== null) {
    const binding = importedAt(env, level, level.imported, name, space);
    return binding !== null && isSwitchedOff(env, level) ? null : binding;
  }
  const type = definedAt(env, level, name, space);
  if (type === null) return null;
  // A named package does not see the empty one, even in the same file.
  if (level.members === env.cx.defs.emptyPackage && !env.owner.isWithin(level.members)) return null;
  const isOtherFile = level.members?.kind === SymbolKind.Package && !isDefinedIn(type, span);

  return { type, precedence: isOtherFile ? Precedence.OtherFile : Precedence.Definition, level };
}

function isDefinedIn(type: Type, place: Span): boolean {
  const symbol = symbolOf(type);
  return symbol !== null && symbol.kind !== SymbolKind.Package && symbol.span.source === place.source;
}

function resolve(env: Env, first: Binding | null, name: Name, space: Namespace, span: Span): Type | null {
  env.typer.lastReference = span;
  if (first === null || first.level.imported?.isRoot === true) return first?.type ?? null;
  if (env.isIn(Mode.EnumCase) && isCompanionMember(first)) {
    env.cx.report(caseUsesCompanionMember(name, first.level.owner, span));
  }
  if (first.precedence === Precedence.Definition) return unlessInheritedOverOuter(env, first, name, space, span);
  return unlessAmbiguous(env, first, name, space, span);
}

/** A binding of higher precedence wins if it is in the same block, class or package, and clashes if it is further out. */
function unlessAmbiguous(env: Env, first: Binding, name: Name, space: Namespace, span: Span): Type {
  let best = first;
  let clash: Binding | null = null;
  for (let level = first.level.outer; level !== null && level.imported?.isRoot !== true; level = level.outer) {
    const isBeside = level.depth === first.level.depth;
    if (!isBeside && level.imported !== null && best.precedence >= Precedence.NamedImport) continue;
    const rival = bindingAt(env, level, name, space, span);
    if (rival === null) continue;
    if (isBeside && rival.precedence > best.precedence) [best, clash] = [rival, null];
    else if (rival.precedence > best.precedence || (isBeside && rival.precedence === best.precedence)) {
      if (!isSame(env, best, rival)) clash ??= rival;
    }
    if (rival.precedence === Precedence.Definition) break;
  }
  if (clash === null) return best.type;
  env.cx.report(ambiguousName(name, best, clash, span));
  return ERROR_TYPE;
}

/** Whether it was written in the companion of the enum whose case refers to it. */
function isCompanionMember({ type, level }: Binding): boolean {
  const symbol = symbolOf(type);
  const isCompanion =
    level.members?.kind === SymbolKind.Class &&
    level.members.is(Flag.Module) &&
    level.members.companion?.is(Flag.Enum) === true;
  return isCompanion && symbol?.owner === level.members && !symbol.is(Flag.Enum | Flag.Synthetic);
}

/** An inherited member may not silently hide what the same file defines further out. */
function unlessInheritedOverOuter(env: Env, found: Binding, name: Name, space: Namespace, span: Span): Type {
  const cls = found.level.members;
  if (cls?.kind !== SymbolKind.Class || found.type.kind === TypeKind.This) return found.type;
  const symbol = symbolOf(found.type);
  if (symbol === null || symbol.owner === cls) return found.type;
  if (space === 'term' && cls.declarations.lookupTerms(name).length > 0) return found.type;
  for (
    let level = found.level.outer;
    level !== null && level.members?.kind !== SymbolKind.Package;
    level = level.outer
  ) {
    const outer = level.imported === null ? bindingAt(env, level, name, space, span) : null;
    if (outer === null) continue;
    const other = symbolOf(outer.type);
    const isOwn = other !== null && (level.members?.kind !== SymbolKind.Class || other.owner === level.members);
    if (!isOwn || !isDefinedIn(outer.type, span) || other === symbol || isSame(env, found, outer)) break;
    env.cx.report(inheritedHidesOuter(name, symbol, cls, other, span));
    return ERROR_TYPE;
  }
  return found.type;
}

/** Two bindings do not clash if they lead to the same thing. */
function isSame({ cx }: Env, { type: a }: Binding, { type: b }: Binding): boolean {
  if (a === b || a.kind === TypeKind.Error || b.kind === TypeKind.Error) return true;
  if (a.kind === TypeKind.TypeRef) return isSameType(cx, dealias(cx, a), dealias(cx, b));
  const [one] = overloadsOf(a);
  const [other] = overloadsOf(b);
  if (one === undefined || other === undefined) return false;
  if (one.symbol === other.symbol) return isSameType(cx, one.prefix, other.prefix);
  const hasParams = (ref: TermRef): boolean => ref.symbol.is(Flag.Method) && ref.symbol.paramLists.length > 0;
  return !hasParams(one) && !hasParams(other) && isSameType(cx, one, other);
}
