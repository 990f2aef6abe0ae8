// Finds the values of enclosing classes' `this`.
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { type Type, TypeKind } from '../../model/types';
import { classPrefix, linearization } from '../../types/base-types';
import { dealias, directClass, isStaticOwner } from '../../types/shapes';
import { useLocal, useMember } from './members';
import type { Run } from './run';
import { type Frame, type Instance, joinAll, optionsOf, type Value } from './values';

export function thisOf(run: Run, target: ClassSymbol | null, { self, cls }: Frame): Value {
  if (target === cls) return self;
  const enclosing = cls.enclosingClass;
  if (target === null || enclosing === null || !cls.isWithin(target) || isStaticOwner(target)) return 'hot';
  if (typeof self === 'string') return self;
  return joinAll(
    optionsOf(self).map((option) =>
      option.kind === 'instance' ? thisOf(run, target, { self: outerOf(run, option, cls), cls: enclosing }) : 'hot',
    ),
  );
}

/** The outer reference that the code of `base`, a class of the instance, sees. */
export function outerOf(run: Run, instance: Instance, base: ClassSymbol): Value {
  if (base === instance.cls) return instance.outer;
  if (isStaticOwner(base.owner)) return 'hot';
  return run.once(base.thisType, instance, () => {
    for (const heir of linearization(run.cx, instance.cls)) {
      const parent = heir.parents.find((type) => directClass(dealias(run.cx, type)) === base);
      if (parent !== undefined) return outerFor(run, parent, base, { self: instance, cls: heir });
    }
    return 'hot';
  });
}

/** The outer reference that an instance of `type`, whose class is `cls`, gets where it is named. */
export function outerFor(run: Run, type: Type, cls: ClassSymbol, frame: Frame): Value {
  if (cls.owner.kind !== SymbolKind.Class) return thisOf(run, cls.enclosingClass, frame);
  const named = dealias(run.cx, type);
  const prefix = classPrefix(named.kind === TypeKind.Lambda ? named.result : named);
  return prefix === null ? 'hot' : valueOfPath(run, prefix, frame);
}

function valueOfPath(run: Run, path: Type, frame: Frame): Value {
  if (path.kind === TypeKind.This) return thisOf(run, path.symbol, frame);
  if (path.kind !== TypeKind.TermRef) return 'hot';
  if (path.symbol.isLocal) return useLocal(run, path.symbol, [], frame);
  return useMember(run, valueOfPath(run, path.prefix, frame), path.symbol, []);
}
