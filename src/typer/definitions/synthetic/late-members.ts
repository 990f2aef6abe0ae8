// What a class gets once everything is typed, so that neither inference nor overloading sees it.
import { Flag } from '../../../model/flags';
import type { Stat } from '../../../model/trees';
import { isStaticOwner, isValueClass } from '../../../types/shapes';
import { literal, newInstance } from '../../../types/tree-builders';
import type { ClassDefinition } from '../class-definition';
import { Builder } from './builder';
import { addCaseMethods, addValueClassMethods } from './case-methods';
import { addMirror } from './mirrors';

export function addLateMembers(definition: ClassDefinition, stats: Stat[]): void {
  const { symbol: cls } = definition;
  const { cx } = definition.outer;
  if (cx.reporter.hasErrors) return;
  cx.site = cls;
  cx.workingOn = cls.span;
  const builder = new Builder(cx, cls);
  const wrapped = isValueClass(cx, cls) ? definition.primary.accessors.flat().at(0) : undefined;
  if (wrapped !== undefined) addValueClassMethods(builder, wrapped, stats);
  if (cls.is(Flag.Case)) addCaseMethods(builder, stats);
  if (cls.is(Flag.Module)) {
    addWriteReplace(builder, stats);
    addMirror(builder, stats);
  }
  for (const add of definition.afterTyping) add(stats);
}

/** A static object is serialised as its name, so that reading it back gives the same instance. */
function addWriteReplace(builder: Builder, stats: Stat[]): void {
  const { cx, cls, span } = builder;
  if (!isStaticOwner(cls) || builder.hasOwn('writeReplace', []) || builder.hasOwn('readResolve', [])) return;
  const proxy = cx.defs.requiredClass('scala.runtime.ModuleSerializationProxy');
  const ownClass = literal(cx, { tag: 'Class', value: cls.sourceModule?.ref ?? cls.ref }, span);
  builder.define(stats, 'writeReplace', Flag.Private, {}, cx.defs.anyRefType, () =>
    newInstance(cx, proxy.ref, [ownClass], span),
  );
}
