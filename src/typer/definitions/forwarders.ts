/**
 * The members that an export adds to a class.
 *
 *     export printer.{print, Page}    ⟹    final def print(x: Doc) = printer.print(x); final type Page = printer.Page
 */
import { Flag, Mark } from '../../model/flags';
import { defaultGetterName, type Name } from '../../model/names';
import { termParametersIn, termParametersOf } from '../../model/parameters';
import { SymbolKind, type TermSymbol, type TypeLevelSymbol, TypeSymbol } from '../../model/symbols';
import { type Expr, TypeDef } from '../../model/trees';
import { isMethodic, withoutByName } from '../../model/type-forms';
import { ByNameType, type Type, TypeBounds, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { methodTypeOf } from '../../types/binders';
import type { Context } from '../../types/context';
import { type Member, termMembers, termRefOf, typeRefOf } from '../../types/members';
import { etaExpand, expandOnce, isStable } from '../../types/shapes';
import { applyLists, erroneous, refTo, select } from '../../types/tree-builders';
import { mapType } from '../../types/type-map';
import type { Env } from '../env';
import type { Body } from './body';
import * as messages from './export-messages';
import { enterSynthetic } from './synthetic/member';

const KEPT_FLAGS = Flag.Given | Flag.Implicit | Flag.Infix | Flag.Extension | Flag.Erased;

export type Exported = Member | Member<TypeLevelSymbol>;

export class Forwarders {
  constructor(
    private readonly env: Env,
    private readonly body: Body,
    /** The extension method whose result is exported from. */
    private readonly through: TermSymbol | null,
  ) {}

  enter(member: Exported, alias: Name, span: Span): void {
    if (!isTermMember(member)) return this.forwardType(member, alias, span);
    this.forwardTerm(member, alias, span);
    const { symbol } = member;
    if (!symbol.is(Flag.Method) || (symbol.has(Mark.FromSource) && !symbol.has(Mark.HasDefault))) return;
    const shift = termParametersIn(this.through?.paramLists ?? []).length;
    termParametersOf(symbol).forEach((param, index) => {
      if (!param.has(Mark.HasDefault)) return;
      const getter = termMembers(this.env.cx, member.prefix, defaultGetterName(symbol.name, index)).at(0);
      if (getter !== undefined) this.forwardTerm(getter, defaultGetterName(alias, index + shift), span);
    });
  }

  private forwardType(member: Member<TypeLevelSymbol>, alias: Name, span: Span): void {
    const { env, body } = this;
    const symbol = new TypeSymbol(body.owner, alias, Flag.Final | (member.symbol.flags & Flag.Infix), span);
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
    const isValue = !original.is(Flag.Method | Flag.Mutable) || original.has(Mark.Stable);
    const keepsPath = isValue && through === null && isPublicPath(member.prefix);
    const inline = original.flags & (Flag.Inline | Flag.Transparent);
    const forwarder = enterSynthetic(env, this.body, {
      name: alias,
      flags: Flag.Final | inline | (original.flags & KEPT_FLAGS) | (through === null ? Flag.None : Flag.Extension),
      span,
      info: () => this.forwarderInfo(member, keepsPath),
      describeParams(symbol): void {
        const originals = termParametersIn([...(through?.paramLists ?? []), ...original.paramLists]);
        termParametersOf(symbol).forEach((param, index) => {
          param.flags |= (originals.at(index)?.flags ?? Flag.None) & Flag.Inline;
          param.marks |= (originals.at(index)?.marks ?? Mark.None) & Mark.HasDefault;
        });
      },
      rhs({ paramLists }): Expr {
        // A qualifier that is no path has been reported, and its members are exported only to spare their uses.
        if (through === null && !isStable(cx, member.prefix)) return erroneous(span);
        if (through === null) return applyLists(cx, refTo(cx, termRefOf(member), span), paramLists);
        const count = through.paramLists.length;
        const receiver = applyLists(cx, refTo(cx, through.ref, span), paramLists.slice(0, count));
        return applyLists(cx, select(cx, receiver, original), paramLists.slice(count));
      },
    });
    forwarder.marks |= Mark.Exported | (original.marks & Mark.HasDefault) | (keepsPath ? Mark.Stable : Mark.None);
    forwarder.annotations = () => original.annotations.filter(({ symbol }) => !UNFORWARDED.includes(symbol.name));
  }

  private forwarderInfo(member: Member, keepsPath: boolean): Type {
    const { cx } = this.env;
    if (keepsPath && isStable(cx, termRefOf(member))) return new ByNameType(termRefOf(member));
    const info = isPublicPath(member.prefix) ? member.info : withoutPrivatePaths(cx, member.info);
    const result = withoutByName(info);
    const isMethod = isMethodic(result);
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

function isTermMember(member: Exported): member is Member {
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
