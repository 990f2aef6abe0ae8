// Warns of values that no case matches, and of cases that no value reaches.
import { type Pattern, PatternKind } from '../../model/tree-patterns';
import type { CaseDef, Expr } from '../../model/trees';
import type { Context } from '../../types/context';
import { widen } from '../../types/shapes';
import { isFrozenSubType } from '../../types/subtyping';
import { ANYTHING, areApart, type Condition, conditionOf, keyOfCondition } from './conditions';
import { examplesOf } from './examples';
import { notExhaustive, onlyNullReaches, tooComplexToCheck, unreachableCase } from './messages';
import { ValueSearch } from './search';
import { asValueSet, isClosed, type SetKey } from './value-sets';

const MAX_EXAMPLES = 6;
const NULL_CONDITION: Condition = { is: 'null' };

export function checkCoverage(cx: Context, selector: Expr, cases: readonly CaseDef[], mayFail: boolean): void {
  if (cases.length === 1 && (mayFail || (isCatchAll(cases[0].pattern) && cases[0].guard === null))) return;
  const set = asValueSet(cx, selector.type);
  const conditions = cases.map(({ pattern }) => conditionOf(cx, pattern, set));
  const search = new ValueSearch(cx, set);
  const unguarded = conditions.filter((_, index) => cases[index].guard === null);
  if (!mayFail && isClosed(cx, set)) checkExhaustive(cx, search, unguarded, selector);
  if (cases.length > 1) checkReachable(cx, search, cases, conditions, selector);
}

function checkExhaustive(cx: Context, search: ValueSearch, conditions: readonly Condition[], selector: Expr): void {
  const examples = new Set<string>();
  search.forEachMissing(conditions, (value) => {
    for (const example of examplesOf(cx, search, value)) examples.add(example);
    return examples.size > MAX_EXAMPLES;
  });
  const isPartial = examples.size > MAX_EXAMPLES || search.gaveUp;
  if (examples.size > 0) cx.report(notExhaustive([...examples].slice(0, MAX_EXAMPLES), isPartial, selector.span));
  else if (search.gaveUp) cx.report(tooComplexToCheck(selector.span));
}

/** The unguarded cases so far. One with a key is held only against those with the same key or none. */
class CasesAbove {
  readonly all: Condition[] = [];
  private readonly byKey = new Map<SetKey, Condition[]>();

  add(condition: Condition): void {
    if (condition.is === 'some') return condition.operands.forEach((operand) => this.add(operand));
    this.all.push(condition);
    const key = keyOfCondition(condition);
    const group = this.byKey.get(key);
    if (group === undefined) this.byKey.set(key, [condition]);
    else group.push(condition);
  }

  overlapping(condition: Condition): readonly Condition[] {
    const key = keyOfCondition(condition);
    const alike = key === null ? this.all : [...(this.byKey.get(key) ?? []), ...(this.byKey.get(null) ?? [])];
    return alike.filter((other) => !areApart(condition, other));
  }
}

function checkReachable(
  cx: Context,
  search: ValueSearch,
  cases: readonly CaseDef[],
  conditions: readonly Condition[],
  selector: Expr,
): void {
  const above = new CasesAbove();
  const reaches = (condition: Condition): boolean =>
    condition.is === 'some'
      ? condition.operands.some(reaches)
      : search.reaches(condition, above.overlapping(condition));
  const mayBeNull = (): boolean => isFrozenSubType(cx, cx.defs.nullType, widen(cx, selector.type));
  const findings = cases.map(({ pattern, guard }, index) => {
    const isReached = reaches(conditions[index]);
    const isForNull = !isReached && isCatchAll(pattern) && mayBeNull() && reaches(NULL_CONDITION);
    if (guard === null) above.add(isForNull ? ANYTHING : conditions[index]);
    if (isReached || (isForNull && guard !== null)) return null;
    return isForNull ? onlyNullReaches(pattern.span) : unreachableCase(pattern.span);
  });
  // Where no case is reached, the selector has no value but null, and the cases are not to blame.
  if (findings.includes(null)) for (const finding of findings) if (finding !== null) cx.report(finding);
}

function isCatchAll(pattern: Pattern): boolean {
  return pattern.kind === PatternKind.Bind ? isCatchAll(pattern.pattern) : pattern.kind === PatternKind.Wildcard;
}
