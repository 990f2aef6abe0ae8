// Which members an export clause selects. forwarders.ts defines them.
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { isAccessible } from '../../types/access';
import { memberInfo } from '../../types/as-seen-from';
import { derivesFrom, isSubClass, linearization } from '../../types/base-types';
import { type Member, memberNames, termMembers, typeMember } from '../../types/members';
import { matchesMember } from '../../types/overrides';
import { resultTypeOf } from '../../types/tree-definitions';
import type { Env } from '../env';
import { isTakenByWildcard } from '../names/bindings';
import type { ImportClause } from '../names/import-clause';
import { SelectorClause } from '../names/imports';
import type { Body } from './body';
import * as messages from './export-messages';
import { type Exported, Forwarders } from './forwarders';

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
  private readonly forwarders: Forwarders;

  constructor(
    private readonly env: Env,
    body: Body,
    private readonly cls: ClassSymbol,
    private readonly site: Type,
    /** The extension method whose result is exported from. */
    private readonly through: TermSymbol | null,
  ) {
    this.forwarders = new Forwarders(env, body, through);
  }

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

  private membersNamed(name: Name): Exported[] {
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
    for (const member of eligible) this.forwarders.enter(member, alias, span);
    if (eligible.length > 0 || (members.length === 0 && this.through === null)) return;
    const rival = members.length === 0 ? null : this.inheritedRival(members[0], alias);
    this.env.cx.report(messages.noEligibleMember(name, this.site, rival, span));
  }

  private exportWildcard(member: Exported, span: Span): void {
    const { cx } = this.env;
    const { symbol } = member;
    if (symbol.owner === cx.defs.anyClass || symbol.owner === cx.defs.objectClass || !this.isExportable(member)) return;
    const rival = this.inheritedRival(member, symbol.name);
    if (rival === null) this.forwarders.enter(member, symbol.name, span);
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
}

/** The methods that the compiler adds to case classes, enums and their companions are left out of a wildcard. */
function isCaseSupport({ owner, flags }: Sym): boolean {
  const isProductMember = owner.fullName === 'scala.Product' || owner.fullName === 'scala.Equals';
  return isProductMember || ((flags & Flag.Synthetic) !== 0 && (flags & Flag.Module) === 0);
}
