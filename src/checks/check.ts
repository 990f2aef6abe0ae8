/** The checks on typed trees. One traversal hands each node to the checks that concern it. */
import { DiagnosticError } from '../diagnostics/diagnostic';
import { Flag } from '../model/flags';
import { type ClassSymbol, type Sym, SymbolKind } from '../model/symbols';
import { finalExpr, methodPart } from '../model/tree-shapes';
import { forEachChild } from '../model/tree-traversal';
import type * as T from '../model/trees';
import { TreeKind } from '../model/trees';
import type { Context } from '../types/context';
import { checkMemberBounds } from '../types/realizability';
import { dealias } from '../types/shapes';
import { checkAbstractMembers } from './classes/abstract-members';
import { checkAnnotations } from './classes/annotations';
import { checkClassFileNames, checkCompanionFiles } from './classes/class-files';
import { checkDoubleDefinitions, checkLocalTargetNames } from './classes/double-definitions';
import { checkErasedClashes } from './classes/erased-clashes';
import { checkExtensionIsReachable } from './classes/extensions';
import { checkBaseTypes, checkParents, checkSelfType } from './classes/inheritance';
import { checkOverriding } from './classes/overriding';
import { checkOverriddenParameters } from './classes/parameters';
import { checkPrivateLeaks } from './classes/private-leaks';
import { checkShadowingDefinitions } from './classes/shadowing';
import { checkSpecialParents, checkSpecialSignature } from './classes/special-types';
import { checkTopLevelNames } from './classes/top-level';
import { checkValueClass } from './classes/value-classes';
import { VarianceCheck } from './classes/variance';
import {
  checkDeprecatedInDefinition,
  checkDeprecatedParents,
  checkDeprecatedTypes,
  checkDeprecatedUse,
} from './code/deprecation';
import { checkTermination } from './code/endless-recursion';
import { ForwardReferences } from './code/forward-references';
import { checkProtectedCreation, checkUniversalMember } from './code/selections';
import { checkStatements } from './code/statements';
import { checkSuperSelection, StackedSuperCalls } from './code/super-calls';
import { Findings, Stage } from './findings';

/** Runs after the typer, whether or not that found errors. */
export function checkUnits(cx: Context, units: readonly T.TypedUnit[]): void {
  const findings = new Findings(cx);
  findings.run(Stage.Typing, () => {
    checkTopLevelNames(cx, units);
    checkCompanionFiles(cx, units);
  });
  const classes = units.flatMap((unit) => new UnitChecker(cx, findings).check(unit));
  findings.run(Stage.Signatures, () => checkDeprecatedTypes(cx));
  findings.run(Stage.Flow, () => cx.service(StackedSuperCalls).check(classes));
  findings.run(Stage.Erasure, () => checkClassFileNames(cx, classes));
  findings.flush();
}

class UnitChecker {
  private readonly variance: VarianceCheck;
  private readonly forwardReferences = new ForwardReferences((diagnostic) =>
    this.findings.report(Stage.Flow, diagnostic),
  );
  private readonly classes: T.ClassDef[] = [];
  private owner: Sym;

  constructor(
    private readonly cx: Context,
    private readonly findings: Findings,
  ) {
    this.variance = new VarianceCheck(cx);
    this.owner = cx.defs.root;
  }

  /** Returns the classes that it has met. */
  check(unit: T.TypedUnit): readonly ClassSymbol[] {
    for (const definition of unit.definitions) {
      try {
        this.visit(definition);
      } catch (failure) {
        if (!(failure instanceof DiagnosticError)) throw failure;
        this.cx.report(failure.diagnostic);
      }
    }
    this.findings.run(Stage.Signatures, () => this.variance.checkPrivateMembers());
    this.cx.site = null;
    return this.classes.map(({ symbol }) => symbol);
  }

  private readonly visit = (tree: T.Stat): void => {
    const { cx, findings, owner } = this;
    switch (tree.kind) {
      case TreeKind.ValDef:
      case TreeKind.DefDef:
      case TreeKind.TypeDef:
      case TreeKind.ClassDef:
        return this.visitDefinition(tree);
      case TreeKind.Block:
        findings.run(Stage.Typing, () => {
          checkStatements(cx, tree.stats);
          checkLocalTargetNames(cx, tree.stats);
        });
        return this.forwardReferences.visitBlock(tree, this.visit);
      case TreeKind.Ident:
        this.forwardReferences.noteReference(tree.symbol, tree.span);
        return this.checkUse(tree);
      case TreeKind.Select:
        this.variance.noteSelection(tree);
        if (tree.qualifier.kind === TreeKind.Super)
          findings.run(Stage.Signatures, () => checkSuperSelection(cx, tree, owner));
        if (tree.symbol.owner === cx.defs.objectClass || tree.symbol.owner === cx.defs.anyClass)
          findings.run(Stage.Signatures, () => checkUniversalMember(cx, tree));
        if (tree.qualifier.kind === TreeKind.New && tree.symbol.is(Flag.Protected) && !this.isParentConstructor(tree))
          findings.run(Stage.Typing, () => checkProtectedCreation(cx, tree, owner));
        this.checkUse(tree);
        break;
      case TreeKind.New:
        return this.forwardReferences.notePrefixOf(dealias(cx, tree.type), tree.span);
      case TreeKind.Assign:
        this.variance.noteAssignment(tree);
        break;
      case TreeKind.Inlined:
        // The expansion was checked where it was written.
        if (tree.call !== null) return this.visit(tree.call);
        break;
    }
    forEachChild(tree, this.visit);
  };

  private isParentConstructor(tree: T.Select): boolean {
    return this.classes.some(({ parentCalls }) => parentCalls.some((call) => methodPart(finalExpr(call)) === tree));
  }

  private checkUse(tree: T.Ident | T.Select): void {
    if (!this.findings.isDue(Stage.Signatures) || tree.symbol.kind === SymbolKind.Package) return;
    if (tree.symbol.annotations.length === 0) return;
    this.findings.run(Stage.Signatures, () => checkDeprecatedUse(this.cx, tree, this.owner));
  }

  private visitDefinition(tree: T.Definition): void {
    const { cx, findings, owner: outer } = this;
    const { symbol } = tree;
    if (tree.span.exists) cx.workingOn = tree.span;
    cx.site = this.owner = symbol;
    findings.run(Stage.Typing, () => {
      checkPrivateLeaks(cx, symbol);
      checkSpecialSignature(cx, symbol);
      checkAnnotations(cx, tree);
    });
    findings.run(Stage.Signatures, () => {
      checkDeprecatedInDefinition(cx, symbol);
      this.variance.check(symbol);
    });
    if (tree.kind === TreeKind.ClassDef) this.checkClass(tree);
    else if (tree.kind !== TreeKind.TypeDef) findings.run(Stage.Inheritance, () => checkTerm(cx, tree));
    forEachChild(tree, this.visit);
    cx.site = this.owner = outer;
  }

  private checkClass(tree: T.ClassDef): void {
    const { cx, findings } = this;
    const cls = tree.symbol;
    findings.run(Stage.Typing, () => {
      checkParents(cx, tree);
      checkSpecialParents(cx, cls);
      checkBaseTypes(cx, cls);
      checkShadowingDefinitions(cx, cls);
      checkAnnotations(cx, tree.primary);
      checkValueClass(cx, tree);
      checkDoubleDefinitions(cx, cls);
      checkStatements(cx, tree.body);
    });
    findings.run(Stage.Signatures, () => checkDeprecatedParents(cx, cls));
    findings.run(Stage.Inheritance, () => {
      checkSelfType(cx, cls);
      checkMemberBounds(cx, cls);
      checkOverriding(cx, cls);
      checkOverriddenParameters(cx, tree);
      checkAbstractMembers(cx, cls);
    });
    this.classes.push(tree);
    findings.run(Stage.Erasure, () => checkErasedClashes(cx, cls));
  }
}

function checkTerm(cx: Context, tree: T.DefDef | T.ValDef): void {
  checkTermination(cx, tree);
  if (tree.symbol.is(Flag.Extension)) checkExtensionIsReachable(cx, tree.symbol);
}
