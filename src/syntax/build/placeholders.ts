import type { Span } from '../../source/span';
import { unboundPlaceholder } from '../messages';
import * as S from '../trees';
import type { Parsing } from './parsing';

const PLACEHOLDER = new S.Modifiers(S.Mod.Placeholder, null, []);

interface Placeholder {
  readonly token: number;
  readonly ident: S.Ident;
  type: S.TypeTree | null;
}

/** Turns `_ + 1` into `_$1 => _$1 + 1`. An underscore belongs to the first expression that properly contains it. */
export class Placeholders {
  /** Those that no expression has bound yet, in source order. */
  private readonly pending: Placeholder[] = [];
  private count = 0;

  constructor(private readonly p: Parsing) {}

  add(token: number): S.Ident {
    this.takeFrom(token);
    const ident = new S.Ident(`_$${++this.count}`, false, this.p.spanOf(token));
    this.pending.push({ token, ident, type: null });
    return ident;
  }

  /** In `(_: T)` the type is the parameter's. */
  ascribe(expr: S.Expr, type: S.TypeTree): void {
    const last = this.pending.at(-1);
    if (last !== undefined && isJust(expr, last.ident)) last.type = type;
  }

  /** Called for each whole expression, with its first token. */
  bind(expr: S.Expr, first: number): S.Expr {
    if (this.pending.length === 0) return expr;
    const last = this.pending[this.pending.length - 1];
    if (last.token < first || isJust(expr, last.ident)) return expr;
    const params = this.takeFrom(first).map(
      ({ ident, type }) => new S.Param(PLACEHOLDER, ident.name, type, null, ident.span),
    );
    return new S.Lambda(params, expr, false, expr.span);
  }

  /** Takes back the underscore of `var x: T = _`, if the expression is just that. */
  withdraw(expr: S.Expr): boolean {
    return this.pending.at(-1)?.ident === expr && this.pending.pop() !== undefined;
  }

  /** No underscore reaches out of a sequence of statements. */
  rejectWithin(span: Span): void {
    const { pending } = this;
    while (pending.length > 0 && pending[pending.length - 1].ident.span.start >= span.start) {
      this.p.report(unboundPlaceholder(pending[pending.length - 1].ident.span));
      pending.pop();
    }
  }

  takeFrom(first: number): Placeholder[] {
    let index = this.pending.length;
    while (index > 0 && this.pending[index - 1].token >= first) index--;
    return this.pending.splice(index);
  }
}

function isJust(expr: S.Expr, ident: S.Ident): boolean {
  const { kind } = expr;
  if (kind === S.Kind.Typed || kind === S.Kind.Annotated || kind === S.Kind.Parens) return isJust(expr.expr, ident);
  return expr === ident;
}
