// Prints all that another compilation can see of some classes, so that two ways to get them can be compared.
import { Flag, Mark } from '../../src/model/flags';
import { showType } from '../../src/model/show';
import { SymbolKind } from '../../src/model/symbols';
import { TreeKind } from '../../src/model/trees';

/** These tell how a symbol came about, not what it is. */
const INCIDENTAL_MARKS = Mark.FromSource | Mark.InferredType;

const namesOf = (bits, names) =>
  Object.keys(names).filter((name) => (bits & names[name]) !== 0 && Number.isNaN(Number(name)));

function showArgument(tree) {
  if (tree.kind === TreeKind.Apply) return `${showArgument(tree.fun)}(${tree.args.map(showArgument)})`;
  if (tree.kind === TreeKind.SeqLiteral) return `[${tree.elements.map(showArgument)}]`;
  if (tree.kind === TreeKind.Literal) return showType(tree.type);
  return tree.symbol?.name ?? '…';
}

function header(symbol) {
  const flags = symbol.is(Flag.Java)
    ? symbol.flags & ~(symbol.is(Flag.Method) ? Flag.Final | Flag.Synthetic : 0)
    : symbol.flags;
  return [
    symbol.fullName,
    ...namesOf(flags, Flag),
    ...namesOf(symbol.marks & ~INCIDENTAL_MARKS, Mark),
    ...(symbol.privateWithin ? [`within ${symbol.privateWithin.fullName}`] : []),
    ...symbol.annotations.map(({ symbol: cls, tree }) => `@${cls.name} ${showArgument(tree)}`),
  ].join(' ');
}

export function describeSymbol(symbol) {
  if (symbol.kind === SymbolKind.Type)
    return [`${header(symbol)} ${showType(symbol.info)} ${symbol.opaqueAlias ? showType(symbol.opaqueAlias()) : ''}`];
  if (symbol.kind === SymbolKind.Term) return [`${header(symbol)}: ${showType(symbol.info)}`];
  const parents = symbol.parents.map(showType);
  const children = (symbol.children?.() ?? []).filter(({ isLocal }) => !isLocal).map(({ name }) => name);
  const self = symbol.selfType && !symbol.is(Flag.Module) ? showType(symbol.selfType) : '';
  return [
    `${header(symbol)} extends ${parents} { ${self} } children ${children}`,
    ...symbol.declarations.symbols.flatMap(describeSymbol),
  ];
}

export function describePackage(cx, name) {
  const owner = cx.defs.requiredPackage(name);
  const loaded = [...owner.loader.names()].flatMap((each) => [
    owner.lookupType(each),
    owner.lookupTerm(each),
    owner.lookupTerm(each)?.moduleClass,
  ]);
  const symbols = [...owner.declarations.symbols, ...loaded].filter(
    (symbol) => symbol && symbol.kind !== SymbolKind.Package,
  );
  return [...new Set(symbols)].flatMap(describeSymbol).sort();
}
