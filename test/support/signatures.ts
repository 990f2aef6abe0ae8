// Prints all that another compilation can see of some classes, so that two ways to get them can be compared.
import { isPublicInBinary } from '../../src/abi/annotations';
import { superAccessorTarget } from '../../src/abi/names';
import { Flag, Mark } from '../../src/model/flags';
import { showType } from '../../src/model/show';
import { SymbolKind } from '../../src/model/symbols';
import { TreeKind } from '../../src/model/trees';

/** These tell how a symbol came about, or repeat what its parameters say. */
const INCIDENTAL_MARKS = Mark.FromSource | Mark.InferredType | Mark.HasDefault;

const namesOf = (bits, names) =>
  Object.keys(names).filter((name) => (bits & names[name]) !== 0 && Number.isNaN(Number(name)));

function showArgument(tree) {
  if (tree.kind === TreeKind.Apply) return `${showArgument(tree.fun)}(${tree.args.map(showArgument)})`;
  if (tree.kind === TreeKind.SeqLiteral) return `[${tree.elements.map(showArgument)}]`;
  if (tree.kind === TreeKind.Literal) return showType(tree.type);
  return tree.symbol?.name ?? '…';
}

function flagsOf(symbol) {
  // An opaque type is abstract or not by where it is seen from, and javac makes a record's methods final.
  if (symbol.kind === SymbolKind.Type && symbol.is(Flag.Opaque)) return symbol.flags & ~Flag.Deferred;
  return symbol.isAll(Flag.Java | Flag.Method) ? symbol.flags & ~(Flag.Final | Flag.Synthetic) : symbol.flags;
}

/** TASTy records two facts as annotations that no source has. */
function annotationsOf(symbol) {
  const all = symbol.annotations.map(({ symbol: cls, tree }) => `@${cls.name} ${showArgument(tree)}`);
  const isImplied = (text) => text.startsWith('@ContextResultCount') || text.startsWith('@publicInBinary');
  return [...all.filter((text) => !isImplied(text)), ...(isPublicInBinary(symbol) ? ['public in binary'] : [])];
}

function header(symbol) {
  const params = symbol.kind === SymbolKind.Term ? symbol.paramLists.flatMap((list) => list.params) : [];
  return [
    symbol.has(Mark.SuperAccessor) ? `${symbol.owner.fullName}.super.${superAccessorTarget(symbol)}` : symbol.fullName,
    ...namesOf(flagsOf(symbol), Flag),
    ...namesOf(symbol.marks & ~INCIDENTAL_MARKS, Mark),
    ...params.filter((param) => param.has(Mark.HasDefault)).map(({ name }) => `${name}=`),
    ...params.filter((param) => param.is(Flag.Inline)).map(({ name }) => `inline ${name}`),
    ...(symbol.privateWithin ? [`within ${symbol.privateWithin.fullName}`] : []),
    ...annotationsOf(symbol),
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
