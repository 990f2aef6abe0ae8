// One class of the source, from its members to the IR.
import { hasOuter, isStaticModule } from '../abi/classes';
import { jvmClass } from '../abi/descriptors';
import { fieldSignature, methodSignature } from '../abi/generic-signatures';
import { Access, FieldRef, MethodSignature, VOID } from '../abi/jvm-types';
import { existsOnJvm, isEagerModule, isLazy, variableOfSetter } from '../abi/members';
import { encodeName } from '../abi/name-encoding';
import { nameReason, OUTER, outerAccessorName } from '../abi/names';
import { sequence } from '../ir/builders';
import { GetField } from '../ir/nodes';
import { Flag } from '../model/flags';
import { type ClassDef, type DefDef, TreeKind, type ValDef } from '../model/trees';
import { annotateAccessor, annotateClass } from './annotations';
import { Body } from './body';
import { addBridges } from './bridges';
import type { SourceClass } from './captures';
import { addLambdaDeserializer } from './closures';
import { addPrimaryConstructor, addSecondaryConstructor } from './constructors';
import { erase } from './expressions';
import { addNestedModule, addValue, eagerModuleField } from './fields';
import { addJavaEnumFields } from './java-enums';
import { type Computation, implementLazyValue } from './lazy-values';
import { addTraitImplementation, declareMember, eraseMethod } from './methods';
import { mixInTraits, OUTER_ACCESSOR } from './mixins';
import type { ClassOutput, UnitOutput } from './output';
import { addSpecializedApply } from './specialized-functions';

export function eraseClass(unit: UnitOutput, tree: ClassDef, callLine: number): ClassOutput {
  const { cx } = unit;
  cx.workingOn = tree.span;
  const cls = unit.survey.sourceClass(tree.symbol);
  const output = unit.classOutput(tree.symbol);
  annotateClass(output);
  addPrimaryConstructor(cls, output, callLine);
  for (const stat of tree.body) {
    cx.workingOn = stat.span;
    if (stat.kind === TreeKind.ClassDef) output.ir.nestedClasses.push(eraseClass(unit, stat, callLine).type);
    else if (stat.kind === TreeKind.DefDef && existsOnJvm(cx, stat.symbol)) addDefinition(cls, output, stat, callLine);
    else if (stat.kind === TreeKind.ValDef && existsOnJvm(cx, stat.symbol))
      addValueDefinition(cls, output, stat, callLine);
  }
  cx.workingOn = tree.span;
  addOuter(output);
  addCaptures(cls, output);
  if (!output.isInterface) {
    mixInTraits(cls, output);
    addBridges(output);
    addJavaEnumFields(output);
  }
  return output;
}

/** Comes last, since a companion can add static code to the class. */
export function finishClass(output: ClassOutput): void {
  const stats = [...output.staticSetup, ...output.staticBody];
  if (stats.length > 0) {
    output.synthesize(
      Access.Static,
      '<clinit>',
      new MethodSignature([], VOID),
      output.because('runs once, when the class is first used'),
      () => sequence(stats),
    );
  }
  addLambdaDeserializer(output);
}

function addDefinition(cls: SourceClass, output: ClassOutput, tree: DefDef, callLine: number): void {
  const { symbol } = tree;
  if (symbol.isConstructor) return addSecondaryConstructor(cls, output, tree, callLine);
  // A setter is made with its variable.
  if (variableOfSetter(symbol) !== null) return;
  eraseMethod(cls, output, tree, callLine);
  if (symbol.name === 'apply') addSpecializedApply(output, symbol);
}

function addValueDefinition(cls: SourceClass, output: ClassOutput, { symbol, rhs }: ValDef, callLine: number): void {
  if (symbol.moduleClass !== null && isStaticModule(symbol.moduleClass)) return addNestedModule(output, symbol);
  if (!isLazy(symbol) || symbol.is(Flag.Deferred) || rhs === null) return addValue(output, symbol);
  const getter = declareMember(output, symbol, 0, nameReason(output.cx, symbol) ?? 'getter of a lazy value');
  annotateAccessor(output, getter, symbol, 'getter');
  if (isEagerModule(symbol)) {
    const field = eagerModuleField(output, symbol);
    const added = output.addField(Access.Public | Access.Final, field, { symbol, why: 'holds a generated companion' });
    added.genericSignature = fieldSignature(output.cx, symbol.info, field.type, output.symbol);
    return void output.implement(getter, ([self]) => new GetField(self, field));
  }
  const compute: Computation = (method) => {
    const body = new Body(cls, output, method, callLine);
    body.namedMethod = getter;
    return { self: body.bindThis(), value: erase(body, rhs, getter.signature.result) };
  };
  if (!output.isInterface) return implementLazyValue(output, symbol, getter, compute);
  // A trait only computes the value. The class that mixes it in remembers it.
  const { self, value } = compute(getter);
  getter.code = { self, params: [], body: value };
  addTraitImplementation(output, getter);
}

function addOuter(output: ClassOutput): void {
  const { cx, symbol } = output;
  const outer = hasOuter(cx, symbol) ? symbol.enclosingClass : null;
  if (outer === null) return;
  const field = new FieldRef(output.type, OUTER, jvmClass(cx, outer));
  const name = outerAccessorName(cx, symbol);
  const signature = new MethodSignature([], field.type);
  const origin = output.because('the instance around it');
  if (!output.isInterface) output.addField(Access.Private | Access.Final | Access.Synthetic, field, origin);
  const accessor = output.isInterface
    ? output.addMethod(Access.Public | Access.Abstract | Access.Synthetic, name, signature, origin)
    : output.synthesize(OUTER_ACCESSOR, name, signature, origin, ([self]) => new GetField(self, field));
  accessor.genericSignature = methodSignature(cx, outer.appliedRef, signature, symbol);
}

function addCaptures(cls: SourceClass, output: ClassOutput): void {
  if (cls.stored.size === 0) return;
  const { captures } = output.unit.survey;
  const origin = output.because('captured from the code around the class');
  const access = cls.tree.body.some(({ kind }) => kind === TreeKind.ClassDef) ? 0 : Access.Private;
  for (const [captured, name] of cls.stored) {
    const field = new FieldRef(output.type, encodeName(name), captures.holderType(captured));
    if (!output.isInterface)
      output.addField(access | Access.Final | (name === OUTER ? Access.Synthetic : 0), field, origin);
    else
      output.addMethod(
        Access.Public | Access.Abstract | Access.Synthetic,
        field.name,
        new MethodSignature([], field.type),
        origin,
      );
  }
}
