/** All that the grammar's actions call. A number in their arguments is the index of a token. */
export * from './classes';
export * from './control';
export * from './definitions';
export * from './expressions';
export * from './givens';
export * from './imports';
export * from './literals';
export * from './operators';
export * from './parameters';
export * from './patterns';
export * from './recovery';
export * from './statements';
export * from './types';
