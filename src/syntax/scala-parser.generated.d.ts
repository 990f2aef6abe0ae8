import type { Parsing } from './build/parsing';
import type { Expr, Stat } from './trees';

interface Options<Rule> {
  readonly startRule: Rule;
  readonly parsing: Parsing;
  /** Above 0, Peggy does not record what it expected at the farthest failure. */
  readonly peg$silentFails: number;
}

export interface Results {
  CompilationUnit: Stat[];
  Snippet: Expr;
}

export function parse<Rule extends keyof Results>(input: string, options: Options<Rule>): Results[Rule];
