// Expands the cases of an enum into its companion (the reference's "Translation of Enums and ADTs").
import { Flag } from '../../../model/flags';
import type { ClassSymbol } from '../../../model/symbols';
import { ByNameType, ERROR_TYPE, type Type } from '../../../model/types';
import * as S from '../../../syntax/trees';
import { isSubClass } from '../../../types/base-types';
import { type Env, Mode } from '../../env';
import { embedType } from '../../expressions/embedded';
import { ImportClause } from '../../names/import-clause';
import type { ClassDefinition } from '../class-definition';
import { Companions } from '../companions';
import { withoutContextBounds } from '../context-bounds';
import { mentions } from '../mentions';
import { javaEnumCannot } from '../messages';
import { Builder } from './builder';
import { enterEnumLookups } from './enum-lookups';
import { EnumValues } from './enum-values';
import { enterSynthetic } from './member';
import * as messages from './messages';

function casesOf({ body }: S.ClassDef): S.EnumCase[] {
  return body.stats.filter((stat) => stat.kind === S.Kind.EnumCase);
}

/** The body of an enum sees its cases, although they are members of the companion. */
export function importingCases(outer: Env, cls: ClassSymbol, tree: S.ClassDef): Env {
  const selectors = casesOf(tree).map(({ name, span }) => new S.NamedSelector(name, null, span));
  const site = (): Type => cls.companion?.sourceModule?.ref ?? ERROR_TYPE;
  return outer.withScope().withImport(new ImportClause(site, () => null, selectors, tree.span, false, false));
}

/** The cases go before what the companion itself defines, so that they are initialised first. */
export function enterEnumCases(cls: ClassDefinition, companion: ClassDefinition): void {
  const { inside, body, tree } = companion;
  const cases = casesOf(cls.tree);
  const ownOrdinal = cls.tree.body.stats.find(definesOrdinal);
  if (ownOrdinal !== undefined) inside.cx.report(messages.ordinalIsGenerated(ownOrdinal.span));
  const written = body.entries.splice(0);
  const classes = new Companions(tree.body.stats);
  const values = new EnumValues(cls, companion);
  const entered = cases.flatMap((enumCase, ordinal) => {
    if (enumCase.clauses.length + enumCase.typeParams.length === 0)
      return { symbol: values.enter(enumCase, ordinal), ordinal };
    const caseClass = classes.enterClass(inside.withMode(Mode.EnumCase), body, classFor(cls, enumCase));
    if (caseClass !== null) enterOrdinal(cls, caseClass, ordinal);
    return [];
  });
  classes.link();
  enterEnumLookups(cls.symbol, companion, entered, entered.length === cases.length);
  body.entries.push(...written);
}

export function isJavaEnum({ symbol, outer: { cx } }: ClassDefinition): boolean {
  return isSubClass(cx, symbol, cx.defs.requiredClass('java.lang.Enum'));
}

export function checkExtendsEnum({ symbol, outer: { cx } }: ClassDefinition, child: ClassSymbol): boolean {
  if (symbol.isCompleting || isSubClass(cx, child, symbol)) return true;
  cx.report(messages.caseDoesNotExtendEnum(symbol, child.span));
  return false;
}

function definesOrdinal(stat: S.Stat): boolean {
  const isParameterless = stat.kind === S.Kind.ValDef || (stat.kind === S.Kind.DefDef && stat.clauses.length === 0);
  return isParameterless && stat.name === 'ordinal' && stat.rhs !== null;
}

/** A case without type parameters of its own takes the enum's, if it has no extends clause or mentions them. */
function classFor(cls: ClassDefinition, enumCase: S.EnumCase): S.ClassDef {
  const { name, clauses, parents, span } = enumCase;
  const enumParams = cls.tree.typeParams;
  const names = enumParams.flatMap((param) => param.name ?? []);
  const inherits =
    enumCase.typeParams.length === 0 && (parents.length === 0 || mentions([clauses, parents], S.Kind.TypeIdent, names));
  if (parents.length === 0 && !inherits && enumParams.length > 0) {
    cls.outer.cx.report(messages.caseNeedsExtends(name, 'both it and its enum have type parameters', span));
  }
  const tycon = embedType(cls.symbol.ref, span);
  const args = inherits ? names.map((param) => new S.TypeIdent(param, true, span)) : [];
  const implied = new S.ConstructorCall(args.length > 0 ? new S.AppliedType(tycon, args, span) : tycon, [], span);
  const body = new S.ClassBody(parents.length > 0 ? parents : [implied], [], null, [], span);
  const typeParams = inherits ? enumParams.map(withoutContextBounds) : enumCase.typeParams;
  const modifiers = enumCase.modifiers.with(S.Mod.Case | S.Mod.Enum | S.Mod.Final);
  return new S.ClassDef(modifiers, name, typeParams, enumCase.constructorModifiers, clauses, body, span);
}

function enterOrdinal(
  cls: ClassDefinition,
  { inside, body, symbol, afterParents }: ClassDefinition,
  ordinal: number,
): void {
  const { cx } = inside;
  afterParents.push(() => {
    if (checkExtendsEnum(cls, symbol) && isJavaEnum(cls))
      cx.report(javaEnumCannot('have a case with parameters', symbol.span));
  });
  enterSynthetic(inside, body, {
    name: 'ordinal',
    flags: Flag.Synthetic,
    span: symbol.span,
    info: () => new ByNameType(cx.defs.intType),
    rhs: () => new Builder(cx, symbol).int(ordinal),
  });
}
