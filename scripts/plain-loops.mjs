// Rewrites loops over arrays, and their destructuring, to use indexes.
//
//     for (const x of xs) body   ⟹   for (let i = 0, a = xs; i < a.length; i++) { const x = a[i]; body }
//     const [a, b] = pair        ⟹   const { 0: a, 1: b } = pair
//     xs.flatMap(f)              ⟹   $flatMap(xs, f)
//
// V8 does the first two itself, but only once a function is hot. Until then it makes an iterator and a result for each
// element. Its own flatMap calls into the runtime for each element.
// The type checker tells arrays from other iterables.
import path from 'node:path';
import ts from 'typescript';

/** The rewritten text of each source, by absolute path. */
export function withPlainLoops() {
  const config = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const program = ts.createProgram(config.fileNames, config.options);
  const checker = program.getTypeChecker();
  const sources = program.getSourceFiles().filter((source) => !source.isDeclarationFile);
  return new Map(sources.map((source) => [path.resolve(source.fileName), rewrite(source, checker)]));
}

function rewrite(source, checker) {
  const edits = [];
  const replace = (start, end, text) => edits.push({ start, end, text });
  const isArray = (node) => {
    const type = checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).every(
      (part) => checker.isArrayType(part) || checker.isTupleType(part),
    );
  };

  const patternText = (name) => {
    const isPlain = ts.isArrayBindingPattern(name) && name.elements.every((element) => !element.dotDotDotToken);
    if (!isPlain || !isArray(name)) return name.getText();
    const fields = name.elements.flatMap((element, index) =>
      ts.isBindingElement(element) ? `${index}: ${element.getText()}` : [],
    );
    return `{ ${fields.join(', ')} }`;
  };

  const indexLoop = ({ initializer, expression, statement, pos }) => {
    const [index, array] = [`index$${pos}`, `array$${pos}`];
    const { name } = initializer.declarations[0];
    const isEntries = ts.isCallExpression(expression) && expression.expression.name?.text === 'entries';
    const subject = isEntries ? expression.expression.expression : expression;
    const isPair =
      ts.isArrayBindingPattern(name) && name.elements.length === 2 && name.elements.every(ts.isBindingElement);
    if (!isArray(subject) || (isEntries && !isPair)) return false;
    const bindings = isEntries
      ? `${name.elements[0].getText()} = ${index}, ${name.elements[1].getText()} = ${array}[${index}]`
      : `${patternText(name)} = ${array}[${index}]`;
    const keyword = initializer.flags & ts.NodeFlags.Const ? 'const' : 'let';
    replace(initializer.getStart(), subject.getStart(), `let ${index} = 0, ${array} = `);
    replace(subject.end, statement.getStart(), `; ${index} < ${array}.length; ${index}++) { ${keyword} ${bindings}; `);
    replace(statement.end, statement.end, ' }');
    return true;
  };

  const isFlatMap = (node) =>
    ts.isCallExpression(node) &&
    !ts.isOptionalChain(node) &&
    node.expression.name?.text === 'flatMap' &&
    isArray(node.expression.expression);

  const visit = (node) => {
    if (isFlatMap(node)) {
      replace(node.getStart(), node.getStart(), '$flatMap(');
      replace(node.expression.expression.end, node.arguments.pos, ', ');
    }
    if (ts.isForOfStatement(node) && ts.isVariableDeclarationList(node.initializer) && indexLoop(node)) {
      ts.forEachChild(node.expression, visit);
      visit(node.statement);
    } else if (ts.isArrayBindingPattern(node)) replace(node.getStart(), node.end, patternText(node));
    else ts.forEachChild(node, visit);
  };
  visit(source);
  edits.sort((a, b) => b.start - a.start || b.end - a.end);
  return edits.reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source.text);
}
