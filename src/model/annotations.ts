import type { ClassSymbol } from './symbols';
import type { Expr } from './trees';

/** An annotation. Its class is cheap to ask for; its tree, `new C(args)`, is read or typed on first use. */
export class Annotation {
  constructor(
    private classOrThunk: ClassSymbol | (() => ClassSymbol),
    private treeOrThunk: Expr | (() => Expr),
  ) {}

  get symbol(): ClassSymbol {
    if (typeof this.classOrThunk === 'function') this.classOrThunk = this.classOrThunk();
    return this.classOrThunk;
  }

  get tree(): Expr {
    if (typeof this.treeOrThunk === 'function') this.treeOrThunk = this.treeOrThunk();
    return this.treeOrThunk;
  }
}
