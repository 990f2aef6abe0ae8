// The texts of @implicitNotFound and @implicitAmbiguous, with types put for each `${T}`.
import { typeParametersOf } from '../../model/parameters';
import { showType } from '../../model/show';
import { type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import { argumentLists, methodPart, typeArguments } from '../../model/tree-shapes';
import { type Expr, TreeKind } from '../../model/trees';
import { resolved, type TermRef, type Type, TypeKind } from '../../model/types';
import { baseClassesOf, baseType } from '../../types/base-types';
import { finalResult } from '../../types/binders';
import type { Context } from '../../types/context';
import { fullyDefine } from '../../types/inference';
import { constantOf, expandOnce, infoOf, typeParamsOf } from '../../types/shapes';
import { instantiate } from '../../types/substitute';
import { isSubType } from '../../types/subtyping';

/** Type parameters by name, as they are to be shown. */
type Arguments = ReadonlyMap<string, string>;

function argumentsNamed(names: readonly string[], types: readonly Type[]): [string, string][] {
  return names.slice(0, types.length).map((name, index) => [name, showType(types[index])]);
}

function textOf(cx: Context, symbol: Sym, annotationName: string, argumentsOf: () => Arguments): string | null {
  const annotation = symbol.annotations.find((own) => own.symbol.name === annotationName);
  const literal = annotation && argumentLists(annotation.tree).at(0)?.at(0);
  const text = literal && constantOf(cx, literal.type);
  if (text?.tag !== 'String') return null;
  const args = argumentsOf();
  return text.value.replace(/\$\{\s*([^}\s]+)\s*\}/g, (_, name: string) => args.get(name) ?? name);
}

function argumentsOfClass(cx: Context, type: Type, cls: Sym): [string, string][] {
  const base = cls.kind === SymbolKind.Class ? baseType(cx, type, cls) : null;
  if (cls.kind !== SymbolKind.Class || base?.kind !== TypeKind.Applied) return [];
  return argumentsNamed(
    cls.typeParams.map(({ name }) => name),
    base.args,
  );
}

/** That of a parameter, which may name the type parameters of its method and of the method's class. */
export function parameterText(cx: Context, method: TermSymbol, name: string, call: Expr | null): string | null {
  const param = method.paramLists.flatMap((list): readonly Sym[] => list.params).find((each) => each.name === name);
  if (param === undefined) return null;
  return textOf(cx, param, 'implicitNotFound', () => {
    if (call === null) return new Map();
    const callee = methodPart(call);
    const names = typeParametersOf(method).map((each) => each.name);
    const ofClass = callee.kind === TreeKind.Select ? argumentsOfClass(cx, callee.qualifier.type, method.owner) : [];
    return new Map([...ofClass, ...argumentsNamed(names, typeArguments(call))]);
  });
}

/** That of an alias by which the goal is named, or else of one of its classes. */
export function typeText(cx: Context, goal: Type): string | null {
  for (let type: Type | null = resolved(goal); type !== null; type = expandOnce(cx, type)) {
    const [head, args] = type.kind === TypeKind.Applied ? [type.tycon, type.args] : [type, []];
    if (head.kind !== TypeKind.TypeRef || head.symbol.kind !== SymbolKind.Type) continue;
    const names = typeParamsOf(cx, head).map(({ name }) => name);
    const text = textOf(cx, head.symbol, 'implicitNotFound', () => new Map(argumentsNamed(names, args)));
    if (text !== null) return text;
  }
  for (const cls of baseClassesOf(cx, goal)) {
    // Function1's text speaks of views, which functions no longer are.
    if (cls === cx.defs.functionClass(1)) continue;
    const text = textOf(cx, cls, 'implicitNotFound', () => new Map(argumentsOfClass(cx, goal, cls)));
    if (text !== null) return text;
  }
  return null;
}

export function ambiguityText(cx: Context, candidate: TermRef, goal: Type): string | null {
  return textOf(cx, candidate.symbol, 'implicitAmbiguous', () => {
    const info = infoOf(cx, candidate);
    if (info.kind !== TypeKind.Poly) return new Map();
    const mark = cx.solver.mark();
    const variables = cx.solver.newVariables(info);
    isSubType(cx, finalResult(instantiate(info, variables)), goal);
    const args = argumentsNamed(
      info.paramNames,
      variables.map((variable) => fullyDefine(cx, variable)),
    );
    cx.solver.rollback(mark);
    return new Map(args);
  });
}
