/**
 * Looks for values that meet one condition and none of a list of others. A match is exhaustive if no value escapes all
 * its cases, and a case is reachable if some value meets it and escapes those above it.
 *
 * The search holds a partly known value: a tree of subjects, each with the set that it is drawn from. It takes the
 * first demand of the first row that is left. If what is known decides the demand, it goes on. Otherwise it splits the
 * subject's set, and tries each part. A set that cannot be split always has a value that fails the demand.
 */
import { Flag } from '../../model/flags';
import { type Type, TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import type { GadtMark } from '../../types/gadt-bounds';
import { constrainPattern } from '../../types/pattern-constraints';
import { directClass } from '../../types/shapes';
import { isFrozenSameType } from '../../types/subtyping';
import { type Condition, type Extraction, type Extractor, keyOfCondition } from './conditions';
import { caseFieldTypes } from './fields';
import { asValueSet, intersect, isWithin, keyOf, type SetKey, split } from './value-sets';

/** The value being matched, or a part of it. */
export class Subject {
  isNull = false;
  /** Whether its set may be split. See `reaches`. */
  isSplittable = true;
  /** The extractors that have succeeded on it. */
  readonly extractions: { readonly extractor: Extractor; readonly parts: readonly Subject[] }[] = [];
  set: Type;

  constructor(private readonly declared: Type) {
    this.set = declared;
  }

  get isNarrowed(): boolean {
    return this.set !== this.declared;
  }
}

/** What a case still asks of the subjects, as a list that branches of the search share. Null when it has matched. */
type Row = { readonly subject: Subject; readonly condition: Condition; readonly rest: Row } | null;

/** Told of each value found. True ends the search. */
type OnValue = (value: Subject) => boolean;

/** The question is NP-hard, so a search gives up after this many steps. */
const MAX_STEPS = 400_000;

export class ValueSearch {
  private steps = 0;
  private readonly root: Subject;
  /** A split holds for as long as the same is known about type parameters. */
  private readonly splits = new Map<Type, { readonly known: GadtMark; readonly parts: readonly Type[] | null }>();
  private onValue: OnValue = () => true;
  /** Whether a case is being reached. It may ask for a part of type Nothing, as in `Left(e)`. */
  private isReaching = false;

  constructor(
    private readonly cx: Context,
    set: Type,
  ) {
    this.root = new Subject(set);
  }

  get gaveUp(): boolean {
    return this.steps > MAX_STEPS;
  }

  /** Reports the values other than null that meet none of the conditions. */
  forEachMissing(conditions: readonly Condition[], onValue: OnValue): void {
    this.start(onValue, false);
    this.escape(this.rowsOf(conditions));
  }

  /**
   * Whether a value may meet `wanted` and none of the others. Parts that `wanted` does not look into are not split, so
   * a default after `Some(true)`, `Some(false)` and `None` is let be, as in scalac.
   */
  reaches(wanted: Condition, others: readonly Condition[]): boolean {
    this.start(() => true, true);
    const rows = this.rowsOf(others);
    return this.assume({ subject: this.root, condition: wanted, rest: null }, () => this.escape(rows));
  }

  partsOf(set: Type): readonly Type[] | null {
    const known = this.cx.gadt.mark();
    let entry = this.splits.get(set);
    if (entry?.known !== known) this.splits.set(set, (entry = { known, parts: split(this.cx, set) }));
    return entry.parts;
  }

  private start(onValue: OnValue, isReaching: boolean): void {
    this.steps = 0;
    this.onValue = onValue;
    this.isReaching = isReaching;
  }

  private rowsOf(conditions: readonly Condition[]): Row[] {
    return conditions.map((condition) => ({ subject: this.root, condition, rest: null }));
  }

  /** Narrows the subjects in each way that meets the row, and goes on with `then`. */
  private assume(row: Row, then: () => boolean): boolean {
    if (row === null) return then();
    const { subject, condition, rest } = row;
    const next = (): boolean => this.assume(rest, then);
    switch (condition.is) {
      case 'anything':
        return next();
      case 'null': {
        subject.isNull = true;
        const found = next();
        subject.isNull = false;
        return found;
      }
      case 'instance':
      case 'equal': {
        // `==` may hold between values of unrelated classes.
        const narrowed = intersect(this.cx, subject.set, condition.tested);
        const set = narrowed ?? (condition.is === 'equal' ? condition.tested : null);
        return set !== null && this.withSet(subject, set, next);
      }
      case 'all':
        return this.assume(prepend(subject, condition.operands, rest), then);
      case 'some':
        return condition.operands.some((operand) => this.assume({ subject, condition: operand, rest }, then));
      case 'extracted':
        return this.withParts(subject, condition.extractor, (parts) =>
          this.assume(demandParts(parts, condition, rest), then),
        );
    }
  }

  private withSet(subject: Subject, set: Type, then: () => boolean): boolean {
    const before = subject.set;
    subject.set = set;
    const found = then();
    subject.set = before;
    return found;
  }

  private withParts(subject: Subject, extractor: Extractor, then: (parts: readonly Subject[]) => boolean): boolean {
    const known = this.knownParts(subject, extractor);
    if (known !== null) return then(known);
    const parts = extractor.partTypes(subject.set).map((type) => new Subject(asValueSet(this.cx, type)));
    subject.extractions.push({ extractor, parts });
    const found = then(parts);
    subject.extractions.pop();
    return found;
  }

  private knownParts(subject: Subject, { symbol, signature, arity }: Extractor): readonly Subject[] | null {
    for (const { extractor, parts } of subject.extractions) {
      if (extractor.symbol !== symbol || extractor.arity !== arity) continue;
      if (signature.every((type, index) => isFrozenSameType(this.cx, type, extractor.signature[index]))) return parts;
    }
    return null;
  }

  /** Looks for the values that fail every row. */
  private escape(initial: readonly Row[]): boolean {
    if (initial.some(isMet)) return false;
    const pending = initial.toReversed();
    for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
      if (row === null) return false;
      if (++this.steps > MAX_STEPS) return true;
      const { subject, condition, rest } = row;
      const rowsLeft = (): Row[] => [row, ...pending.toReversed()];
      if (condition.is === 'anything') pending.push(rest);
      else if (condition.is === 'null') {
        if (subject.isNull) pending.push(rest);
      } else if (condition.is === 'instance' || condition.is === 'equal') {
        if (subject.isNull) continue;
        if (isWithin(this.cx, subject.set, condition.tested)) pending.push(rest);
        else {
          const parts = subject.isSplittable ? this.partsOf(subject.set) : null;
          if (parts !== null) return this.escapeEach(subject, parts, rowsLeft());
        }
      } else if (condition.is === 'extracted') {
        const parts = this.knownParts(subject, condition.extractor);
        if (parts !== null) pending.push(demandParts(parts, condition, rest));
        else if (!condition.extractor.canFail) return this.escapeInside(subject, condition.extractor, rowsLeft());
      } else if (condition.is === 'all') pending.push(prepend(subject, condition.operands, rest));
      else for (const operand of condition.operands.toReversed()) pending.push({ subject, condition: operand, rest });
    }
    return this.isInhabited(this.root) && this.onValue(this.root);
  }

  private escapeInside(subject: Subject, extractor: Extractor, rows: readonly Row[]): boolean {
    return this.withParts(subject, extractor, (parts) => {
      for (const part of parts) part.isSplittable = !this.isReaching;
      return this.escape(rows);
    });
  }

  /** Each part sees only the rows that its key does not rule out, so a long enum takes linear time. */
  private escapeEach(subject: Subject, parts: readonly Type[], rows: readonly Row[]): boolean {
    const { cx } = this;
    const byKey = new Map<SetKey, Row[]>();
    for (const row of rows) {
      const key = row?.subject === subject ? keyOfCondition(row.condition) : null;
      const group = byKey.get(key);
      if (group === undefined) byKey.set(key, [row]);
      else group.push(row);
    }
    return parts.some((part) => {
      const key = keyOf(cx, part);
      const relevant = key === null ? rows : [...(byKey.get(key) ?? []), ...(byKey.get(null) ?? [])];
      // What one subject shows about a type parameter rules out parts of the others.
      const known = cx.gadt.mark();
      if (subject.set.kind === TypeKind.Applied && !constrainPattern(cx, part, subject.set)) cx.gadt.restore(known);
      const found = this.withSet(subject, part, () => this.escape(relevant));
      cx.gadt.restore(known);
      return found;
    });
  }

  private isInhabited({ set, isNull, extractions }: Subject): boolean {
    if (isNull) return true;
    if (extractions.length > 0) return extractions.every(({ parts }) => parts.every((part) => this.isInhabited(part)));
    if (this.isEmptySet(set)) return false;
    const cls = this.isReaching ? null : directClass(set);
    if (cls === null || !cls.is(Flag.Case)) return true;
    return caseFieldTypes(this.cx, cls, set).every((type) => !this.isEmptySet(asValueSet(this.cx, type), true));
  }

  private isEmptySet(set: Type, excusesNull = this.isReaching): boolean {
    const cls = directClass(set);
    if (cls === this.cx.defs.nothingClass) return !this.isReaching;
    if (cls === this.cx.defs.nullClass) return !excusesNull;
    return this.partsOf(set)?.length === 0;
  }
}

function isMet(row: Row): boolean {
  while (row?.condition.is === 'anything') row = row.rest;
  return row === null;
}

function prepend(subject: Subject, conditions: readonly Condition[], rest: Row): Row {
  return conditions.reduceRight<Row>((row, condition) => ({ subject, condition, rest: row }), rest);
}

function demandParts(subjects: readonly Subject[], { parts }: Extraction, rest: Row): Row {
  return subjects.reduceRight<Row>(
    (row, subject, index) => (parts[index].is === 'anything' ? row : { subject, condition: parts[index], rest: row }),
    rest,
  );
}
