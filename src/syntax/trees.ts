/** The untyped syntax trees. They stay close to the source: the typer desugars them. */
export * from './trees/control';
export * from './trees/definitions';
export * from './trees/expressions';
export * from './trees/kind';
export * from './trees/literals';
export * from './trees/modifiers';
export * from './trees/patterns';
export * from './trees/shapes';
export * from './trees/types';
