// `@BeanProperty var x` gives `getX` and `setX`, for Java. Scala sources do not see them.
import { Flag, Mark } from '../../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../../model/symbols';
import { DefDef, type Expr } from '../../../model/trees';
import type { Type } from '../../../model/types';
import type { Context } from '../../../types/context';
import { assign, defDef, ident, newMethod, select, thisOf } from '../../../types/tree-builders';
import { targetsOf } from '../annotations';
import { copyAccess } from '../modifiers';
import { methodType } from './builder';

const GETTER_PREFIXES = new Map([
  ['scala.beans.BeanProperty', 'get'],
  ['scala.beans.BooleanBeanProperty', 'is'],
]);

export function beanAccessors(cx: Context, cls: ClassSymbol): DefDef[] {
  const accessors: DefDef[] = [];
  for (const field of cls.declarations.symbols) {
    if (field.kind !== SymbolKind.Term || field.is(Flag.Method)) continue;
    for (const { symbol } of field.annotations) {
      const prefix = GETTER_PREFIXES.get(symbol.fullName);
      if (prefix !== undefined) accessors.push(...accessorsOf(cx, cls, field, prefix));
    }
  }
  for (const { symbol } of accessors) cls.declarations.enter(symbol);
  return accessors;
}

function accessorsOf(cx: Context, cls: ClassSymbol, field: TermSymbol, prefix: string): DefDef[] {
  const { name, span, info } = field;
  const suffix = name[0].toUpperCase() + name.slice(1);
  const target = select(cx, thisOf(cls, span), field);
  const accessor = (method: string, type: Type, rhs: (params: readonly TermSymbol[]) => Expr): DefDef => {
    const symbol = newMethod(cx, cls, method, type, Flag.Synthetic, span);
    symbol.marks = Mark.Invisible;
    const meta = method.startsWith('set') ? 'beanSetter' : 'beanGetter';
    symbol.annotations = field.annotations.filter((annotation) => targetsOf(cx, annotation).includes(meta));
    copyAccess(field, symbol);
    symbol.flags &= ~(Flag.Private | Flag.Local);
    return defDef(cx, symbol, rhs);
  };
  const getter = accessor(prefix + suffix, methodType({}, info), () => target);
  if (!field.is(Flag.Mutable)) return [getter];
  const setterType = methodType({ [name]: info }, cx.defs.unitType);
  return [getter, accessor(`set${suffix}`, setterType, ([value]) => assign(cx, target, ident(value, span)))];
}
