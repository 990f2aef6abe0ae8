/**
 * Turns an export clause into forwarders.
 *
 *     export printer.{print, Page}    ⟹    final def print(x: Doc) = printer.print(x); final type Page = printer.Page
 */
import { Flag, Mark } from '../../model/flags';
import { defaultGetterName, type Name } from '../../model/names';
import {
  type ClassSymbol,
  type Sym,
  SymbolKind,
  type TermSymbol,
  type TypeLevelSymbol,
  TypeSymbol,
} from '../../model/symbols';
import { type Expr, TypeDef } from '../../model/trees';
import { ByNameType, type Type, TypeBounds, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { isAccessible } from '../../types/access';
import { memberInfo } from '../../types/as-seen-from';
import { derivesFrom, isSubClass, linearization } from '../../types/base-types';
import { methodTypeOf } from '../../types/binders';
import type { Context } from '../../types/context';
import { type Member, memberNames, termMembers, termRefOf, typeMember, typeRefOf } from '../../types/members';
import { matchesMember } from '../../types/overrides';
import { etaExpand, expandOnce, isStable } from '../../types/shapes';
import { refTo, select } from '../../types/tree-builders';
import { resultTypeOf } from '../../types/tree-definitions';
import { mapType } from '../../types/type-map';
import type { Env } from '../env';
import { isTakenByWildcard } from '../names/bindings';
import type { ImportClause } from '../names/import-clause';
import { SelectorClause } from '../names/imports';
import type { Body } from './body';
import * as messages from './export-messages';
import { termParamsOf } from './params';
import { enterSynthetic, passOn } from './synthetic/member';

const KEPT_FLAGS = Flag.Given | Flag.Implicit | Flag.Infix | Flag.Extension | Flag.Erased;

/** `extensionMethods` is null outside an extension. Inside one, the qualifier is one of those methods. */
export function enterExport(
  env: Env,
  body: Body,
  tree: S.Export,
  extensionMethods: readonly TermSymbol[] | null,
): void {
  const cls = body.owner;
  if (cls.kind !== SymbolKind.Class) return env.cx.report(messages.misplacedExport(tree.span));
  const selectors = new SelectorClause(env, tree);
  if (extensionMethods === null) body.entries.push({ typeInto: () => selectors.check() });
  body.exports.push(() => {
    const { qualifier } = tree;
    const name = qualifier.kind === S.Kind.Ident ? qualifier.name : null;
    const through = extensionMethods?.find((method) => method.name === name) ?? null;
    if (extensionMethods !== null && through === null)
      return env.cx.report(messages.notAnExtensionMethod(qualifier.span));
    const site = through === null ? selectors.clause.site : resultTypeOf(env.cx, through);
    if (site !== null && site.kind !== TypeKind.Error)
      new Exporter(env, body, cls, site, through).run(selectors.clause);
  });
}

class Exporter {
  constructor(
    private readonly env: Env,
    private readonly body: Body,
    private readonly cls: ClassSymbol,
    private readonly site: Type,
    /** The extension method whose result is exported from. */
    private readonly through: TermSymbol | null,
  ) {}

  run(clause: ImportClause): void {
    const { cx } = this.env;
    for (const selector of clause.named) if (selector.rename !== '_') this.exportNamed(selector);
    const wildcard = clause.selectors.find((selector) => selector.kind !== S.Kind.NamedSelector);
    if (wildcard === undefined) return;
    if (this.site.kind === TypeKind.PackageRef) return cx.report(messages.wildcardFromPackage(wildcard.span));
    const names = new Set([...memberNames(cx, this.site, 'term'), ...memberNames(cx, this.site, 'type')]);
    for (const name of names) {
      if (clause.excludes(name) || clause.originalOf(name) !== null || name.includes('$default$')) continue;
      for (const member of this.membersNamed(name)) {
        if (isTakenByWildcard(cx, clause, member) && !isCaseSupport(member.symbol))
          this.exportWildcard(member, wildcard.span);
      }
    }
  }

  private membersNamed(name: Name): (Member | Member<TypeLevelSymbol>)[] {
    const { cx } = this.env;
    const type = this.through === null ? typeMember(cx, this.site, name) : null;
    return [...termMembers(cx, this.site, name), ...(type === null ? [] : [type])];
  }

  private exportNamed({ name, rename, span }: S.NamedSelector): void {
    const members = this.membersNamed(name);
    const alias = rename ?? name;
    const eligible = members.filter(
      (member) => this.isExportable(member) && this.inheritedRival(member, alias) === null,
    );
    for (const member of eligible) this.forward(member, alias, span);
    if (eligible.length > 0 || (members.length === 0 && this.through === null)) return;
    const rival = members.length === 0 ? null : this.inheritedRival(members[0], alias);
    this.env.cx.report(messages.noEligibleMember(name, this.site, rival, span));
  }

  private exportWildcard(member: Member | Member<TypeLevelSymbol>, span: Span): void {
    const { cx } = this.env;
    const { symbol } = member;
    if (symbol.owner === cx.defs.anyClass || symbol.owner === cx.defs.objectClass || !this.isExportable(member)) return;
    const rival = this.inheritedRival(member, symbol.name);
    if (rival === null) this.forward(member, symbol.name, span);
    else if (cx.settings.warnings.has('export-skipped')) cx.report(messages.exportSkipped(symbol, rival, span));
  }

  private isExportable({ symbol, prefix }: Member<Sym>): boolean {
    if (symbol.kind === SymbolKind.Term ? symbol.isConstructor : symbol.is(Flag.Module | Flag.Param)) return false;
    return !symbol.has(Mark.Invisible | Mark.Artifact) && isAccessible(this.env.cx, symbol, prefix, this.cls);
  }

  /** The concrete member that the class inherits already, and that `member` is or overrides. */
  private inheritedRival(member: Member<Sym>, alias: Name): Sym | null {
    const { cx } = this.env;
    const { symbol } = member;
    const isOwn = symbol.owner.kind === SymbolKind.Class && isSubClass(cx, this.cls, symbol.owner);
    const isItself = !symbol.is(Flag.Deferred) || this.site === this.cls.thisType;
    if ((isOwn || this.site === this.cls.thisType) && isItself && alias === symbol.name && this.through === null)
      return symbol;
    for (const base of linearization(cx, this.cls).slice(1)) {
      if (!derivesFrom(cx, this.site, base)) continue;
      const { declarations } = base;
      const others = symbol.isTypeLevel() ? [declarations.lookupType(alias)] : declarations.lookupTerms(alias);
      for (const other of others) {
        if (other === null || other.is(Flag.Deferred | Flag.Private)) continue;
        if (other.kind !== SymbolKind.Term) return other;
        if (this.through === null && matchesMember(cx, member.info, memberInfo(cx, this.cls.thisType, other)))
          return other;
      }
    }
    return null;
  }

  private forward(member: Member | Member<TypeLevelSymbol>, alias: Name, span: Span): void {
    if (!isTermMember(member)) return this.forwardType(member, alias, span);
    this.forwardTerm(member, alias, span);
    const { symbol } = member;
    if (!symbol.is(Flag.Method) || (symbol.has(Mark.FromSource) && !symbol.has(Mark.HasDefault))) return;
    const shift = termParamsOf(this.through?.paramLists ?? []).length;
    termParamsOf(symbol.paramLists).forEach((param, index) => {
      if (!param.has(Mark.HasDefault)) return;
      const getter = termMembers(this.env.cx, member.prefix, defaultGetterName(symbol.name, index)).at(0);
      if (getter !== undefined) this.forwardTerm(getter, defaultGetterName(alias, index + shift), span);
    });
  }

  private forwardType(member: Member<TypeLevelSymbol>, alias: Name, span: Span): void {
    const { env, body } = this;
    const symbol = new TypeSymbol(this.cls, alias, Flag.Final | (member.symbol.flags & Flag.Infix), span);
    symbol.marks = Mark.Exported | Mark.FromSource;
    const ref = typeRefOf(member);
    symbol.completer = {
      complete(): void {
        symbol.info = new TypeBounds(ref, ref);
        const expanded = withoutPrivatePaths(env.cx, etaExpand(env.cx, ref));
        symbol.info = new TypeBounds(expanded, expanded);
      },
      cycle(): void {
        // The alias is known before its parameters are.
      },
    };
    const rival = body.scope.lookupType(alias);
    if (rival === null) body.scope.enter(symbol);
    else env.cx.report(messages.exportConflict(symbol, rival));
    body.entries.push({ typeInto: (stats) => void stats.push(new TypeDef(symbol, span)) });
  }

  private forwardTerm(member: Member, alias: Name, span: Span): void {
    const { env, through } = this;
    const { cx } = env;
    const { symbol: original } = member;
    const isPath = through === null && !original.is(Flag.Method | Flag.Mutable) && isPublicPath(member.prefix);
    const keepsPath = isPath || (through === null && original.has(Mark.Stable) && isPublicPath(member.prefix));
    const inline = original.flags & (Flag.Inline | Flag.Transparent);
    const forwarder = enterSynthetic(env, this.body, {
      name: alias,
      flags: Flag.Final | inline | (original.flags & KEPT_FLAGS) | (through === null ? Flag.None : Flag.Extension),
      span,
      info: () => this.forwarderInfo(member, keepsPath),
      describeParams(symbol): void {
        const originals = termParamsOf([...(through?.paramLists ?? []), ...original.paramLists]);
        termParamsOf(symbol.paramLists).forEach((param, index) => {
          param.flags |= (originals.at(index)?.flags ?? Flag.None) & Flag.Inline;
          param.marks |= (originals.at(index)?.marks ?? Mark.None) & Mark.HasDefault;
        });
      },
      rhs({ paramLists }): Expr {
        if (through === null) return passOn(cx, refTo(cx, termRefOf(member), span), paramLists);
        const count = through.paramLists.length;
        const receiver = passOn(cx, refTo(cx, through.ref, span), paramLists.slice(0, count));
        return passOn(cx, select(cx, receiver, original), paramLists.slice(count));
      },
    });
    forwarder.marks |= Mark.Exported | (original.marks & Mark.HasDefault) | (keepsPath ? Mark.Stable : Mark.None);
    forwarder.annotations = () => original.annotations.filter(({ symbol }) => !UNFORWARDED.includes(symbol.name));
  }

  private forwarderInfo(member: Member, keepsPath: boolean): Type {
    const { cx } = this.env;
    if (keepsPath && isStable(cx, termRefOf(member))) return new ByNameType(termRefOf(member));
    const info = isPublicPath(member.prefix) ? member.info : withoutPrivatePaths(cx, member.info);
    const result = info.kind === TypeKind.ByName ? info.result : info;
    const isMethod = result.kind === TypeKind.Method || result.kind === TypeKind.Poly;
    return this.through === null && isMethod ? result : methodTypeOf(cx, this.through?.paramLists ?? [], result);
  }
}

/** These say something of the original's own code or field. */
const UNFORWARDED = [
  'tailrec',
  'main',
  'Body',
  'Child',
  'SourceFile',
  'static',
  'native',
  'volatile',
  'transient',
  'BeanProperty',
];

function isTermMember(member: Member | Member<TypeLevelSymbol>): member is Member {
  return member.symbol.kind === SymbolKind.Term;
}

/** Expands the aliases that are selected from a private value. */
function withoutPrivatePaths(cx: Context, type: Type): Type {
  return mapType(type, (part, map) => {
    const head = part.kind === TypeKind.Applied ? part.tycon : part;
    const expansion = head.kind === TypeKind.TypeRef && !isPublicPath(head.prefix) ? expandOnce(cx, part) : null;
    return expansion && map.apply(expansion);
  });
}

/** A path through a private value cannot stand in the type of a public forwarder. */
function isPublicPath(path: Type): boolean {
  return path.kind !== TypeKind.TermRef || (!path.symbol.is(Flag.Private) && isPublicPath(path.prefix));
}

/** The methods that the compiler adds to case classes, enums and their companions are left out of a wildcard. */
function isCaseSupport({ owner, flags }: Sym): boolean {
  const isProductMember = owner.fullName === 'scala.Product' || owner.fullName === 'scala.Equals';
  return isProductMember || ((flags & Flag.Synthetic) !== 0 && (flags & Flag.Module) === 0);
}
