// Joins the parts of an f interpolation into a format for java.util.Formatter, and checks it against the arguments.
import { showType } from '../model/show';
import type { Expr } from '../model/trees';
import { derivesFrom } from '../types/base-types';
import type { Context } from '../types/context';
import { widen } from '../types/shapes';
import { isFrozenSubType } from '../types/subtyping';
import type { Part } from './interpolators';
import { invalidFormat } from './messages';

const SPECIFIER = /%(\d+\$)?([-#+ 0,(<]*)(\d+)?(\.\d+)?([tT]?[a-zA-Z%])?/g;
const INTEGRAL = [
  'scala.Int',
  'scala.Long',
  'scala.Byte',
  'scala.Short',
  'scala.math.BigInt',
  'java.lang.Integer',
  'java.lang.Long',
  'java.lang.Byte',
  'java.lang.Short',
  'java.math.BigInteger',
];
const FLOATING = [
  'scala.Double',
  'scala.Float',
  'scala.math.BigDecimal',
  'java.lang.Double',
  'java.lang.Float',
  'java.math.BigDecimal',
];

interface Conversion {
  readonly letters: string;
  readonly flags: string;
  readonly hasPrecision: boolean;
  /** The classes that it formats; none where it takes anything. */
  readonly classes: readonly string[];
}

const CONVERSIONS: readonly Conversion[] = [
  { letters: 'sS', flags: '-#<', hasPrecision: true, classes: [] },
  { letters: 'bBhH', flags: '-<', hasPrecision: true, classes: [] },
  {
    letters: 'cC',
    flags: '-<',
    hasPrecision: false,
    classes: ['scala.Char', 'scala.Byte', 'scala.Short', 'scala.Int', 'java.lang.Character'],
  },
  { letters: 'd', flags: '-+ 0,(<', hasPrecision: false, classes: INTEGRAL },
  { letters: 'oxX', flags: '-#+ 0(<', hasPrecision: false, classes: INTEGRAL },
  { letters: 'eEfgGaA', flags: '-#+ 0,(<', hasPrecision: true, classes: FLOATING },
  {
    letters: 'tT',
    flags: '-<',
    hasPrecision: false,
    classes: ['scala.Long', 'java.util.Calendar', 'java.util.Date', 'java.time.temporal.TemporalAccessor'],
  },
];

export interface Format {
  readonly text: string;
  /** For each argument, the letter of its conversion. */
  readonly conversions: readonly string[];
}

export function formatString(cx: Context, parts: readonly Part[], args: readonly Expr[]): Format {
  const conversions: string[] = [];
  const texts = parts.map(({ text, span }, index) => {
    const arg = index === 0 ? null : args[index - 1];
    let own: string | null = null;
    for (const found of text.matchAll(SPECIFIER)) {
      const [, position, flags, , , letters = ''] = found;
      const takesNone = letters === '%' || letters === 'n';
      const isLeading = arg !== null && found.index === 0 && !takesNone;
      const refersBack = position !== undefined || flags.includes('<');
      if (isLeading) own = letters;
      const problem = takesNone
        ? null
        : isLeading || (refersBack && args.length > 0)
          ? problemOf(cx, found, isLeading && !refersBack ? arg : null)
          : `${found[0]} follows no value`;
      if (problem !== null) cx.report(invalidFormat(problem, span));
    }
    if (arg !== null) conversions.push(own ?? 's');
    return arg !== null && own === null ? `%s${text}` : text;
  });
  return { text: texts.join(''), conversions };
}

function problemOf(
  cx: Context,
  [whole, , flags, , precision, letters = '']: RegExpMatchArray,
  arg: Expr | null,
): string | null {
  const conversion = letters === '' ? undefined : CONVERSIONS.find((each) => each.letters.includes(letters[0]));
  if (conversion === undefined || letters.length !== (conversion.letters === 'tT' ? 2 : 1))
    return `${whole} is no conversion`;
  const stray = [...flags].find((flag) => !conversion.flags.includes(flag));
  if (stray !== undefined) return `%${letters} does not take the flag '${stray}'`;
  if (precision !== undefined && !conversion.hasPrecision) return `%${letters} does not take a precision`;
  if (arg === null || conversion.classes.length === 0 || isFrozenSubType(cx, arg.type, cx.defs.nullType)) return null;
  const classes = conversion.classes === FLOATING ? [...FLOATING, ...INTEGRAL.slice(0, 4)] : conversion.classes;
  const fits = classes.some((name) => derivesFrom(cx, arg.type, cx.defs.requiredClass(name)));
  return fits ? null : `%${letters} cannot format a value of type ${showType(widen(cx, arg.type))}`;
}

/** Whether an integer must be widened for this conversion. */
export function needsFloating(cx: Context, letters: string, arg: Expr): boolean {
  return (
    'eEfgGaA'.includes(letters) &&
    INTEGRAL.slice(0, 4).some((name) => derivesFrom(cx, arg.type, cx.defs.requiredClass(name)))
  );
}
