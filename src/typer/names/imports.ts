// Import statements: the levels that they add, and their checks.
import type { Name } from '../../model/names';
import { OrType, type Type, TypeKind, WILDCARD } from '../../model/types';
import { NO_SPAN } from '../../source/span';
import * as S from '../../syntax/trees';
import { Errand } from '../definitions/errand';
import { type Env, Mode } from '../env';
import { typeExpr } from '../expressions/expression';
import { typePath } from '../expressions/references';
import { requireRealizable, typeOfTree } from '../type-trees/type-tree';
import { memberNamed, symbolOf } from './bindings';
import { ImportClause } from './import-clause';
import { lookupTerm, lookupType } from './lookup';
import { importedTwice, notAMember, notFound } from './messages';

const ROOT_IMPORT_NAMES: readonly Name[] = ['Predef', 'scala', 'lang'];

/** What stands around every source. Top-level packages come first, so that `io.circe` is not sought in `scala.io`. */
export function withRootImports(root: Env): Env {
  const { defs } = root.cx;
  const importAll = (site: Type, ...hidden: Name[]): ImportClause => {
    const selectors = [
      ...hidden.map((name) => new S.NamedSelector(name, '_', NO_SPAN)),
      new S.WildcardSelector(NO_SPAN),
    ];
    return new ImportClause(
      () => site,
      () => null,
      selectors,
      NO_SPAN,
      true,
      false,
    );
  };
  return root
    .withImport(importAll(defs.javaLangPackage.ref))
    .withImport(importAll(defs.scalaPackage.ref))
    .withImport(importAll(defs.requiredModule('scala.Predef').ref, 'any2stringadd'))
    .withMembers(defs.root);
}

/** An import or export clause with the environment in which its own parts are typed. */
export class SelectorClause {
  readonly clause: ImportClause;
  readonly errand: Errand;
  private bound: Type | null | undefined = undefined;

  constructor(
    private readonly env: Env,
    private readonly tree: S.Import | S.Export,
  ) {
    const { qualifier, selectors, span } = tree;
    const hides = selectors.some((selector) => selector.kind === S.Kind.NamedSelector && selector.rename === '_');
    const mayReplaceRoot = hides && ROOT_IMPORT_NAMES.includes(pathNames(qualifier).at(-1) ?? '');
    this.errand = new Errand(env.cx, env.typer);
    const site = (): Type => this.errand.run(env.owner, span, () => this.typeQualifier());
    this.clause = new ImportClause(site, () => this.givenBound(), selectors, span, false, mayReplaceRoot);
  }

  /** Reports the selectors that name nothing. */
  check(): void {
    const { cx } = this.env;
    const { site, named } = this.clause;
    this.givenBound();
    this.errand.handOver();
    if (site === null || site.kind === TypeKind.Error) return;
    const seen = new Set<string>();
    for (const { name, rename, span } of named) {
      const exists = memberNamed(cx, site, name, 'term', null) ?? memberNamed(cx, site, name, 'type', null);
      const visible = rename ?? name;
      if (exists === null) cx.report(notAMember(cx, site, name, 'term', span));
      else if (visible !== '_' && seen.has(visible)) cx.report(importedTwice(visible, span));
      seen.add(visible);
    }
  }

  private typeQualifier(): Type {
    const { env, tree } = this;
    if (tree.qualifier !== null) return typeSite(env.withMode(Mode.TypePath), tree.qualifier);
    const [{ name, span }] = this.clause.named;
    const found = lookupTerm(env, name, span) ?? lookupType(env, name, span);
    if (found === null) env.cx.report(notFound(env, name, 'term', span));
    const ref = found?.kind === TypeKind.Overloaded ? found.alternatives[0] : found;
    if (ref?.kind === TypeKind.TermRef || ref?.kind === TypeKind.TypeRef) return ref.prefix;
    return (ref === null ? null : symbolOf(ref)?.ownPrefix) ?? env.cx.defs.root.ref;
  }

  private givenBound(): Type | null {
    if (this.bound !== undefined) return this.bound;
    this.bound = null;
    const trees = this.tree.selectors.filter((selector) => selector.kind === S.Kind.GivenSelector);
    const bounds = trees.flatMap(({ bound }) =>
      bound === null ? [] : [this.errand.run(this.env.owner, bound.span, () => typeOfTree(this.env, bound))],
    );
    if (bounds.length === 0 || bounds.length < trees.length) return null;
    return (this.bound = bounds.reduce((left, right) => new OrType(left, right, false)));
  }
}

/** A qualifier that is reported as unstable still offers its members, so that their uses are not reported too. */
function typeSite(env: Env, qualifier: S.Path): Type {
  const { type } = typePath(env, qualifier);
  if (type.kind !== TypeKind.Error) {
    requireRealizable(env, type, qualifier.span);
    return type;
  }
  const muted = new Errand(env.cx, env.typer);
  return muted.run(env.owner, qualifier.span, () => typeExpr(env, qualifier, WILDCARD).type);
}

/** The environment after an import from `scala.language`, which is recognised by its spelling. */
export function withLanguageImport(env: Env, tree: S.Import): Env {
  const path = /^(?:_root_\.)?(?:scala\.)?language(?:\.(\w+))?$/.exec(pathNames(tree.qualifier).join('.'));
  if (path === null) return env;
  const prefix = path.at(1) === undefined ? '' : `${path[1]}.`;
  return tree.selectors.reduce(
    (result, selector) =>
      selector.kind === S.Kind.NamedSelector
        ? result.withLanguage(prefix + selector.name, selector.rename !== '_')
        : result,
    env,
  );
}

function pathNames(path: S.Expr | null): Name[] {
  if (path?.kind === S.Kind.Ident) return [path.name];
  return path?.kind === S.Kind.Select ? [...pathNames(path.qualifier), path.name] : [''];
}
