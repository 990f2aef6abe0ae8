// Speeds up a parser that Peggy has generated for tokens. A cold start runs it unoptimised, where calls and regular
// expressions cost most, and most calls of a rule fail at their first token.

const ANYTHING = null;

/** The characters that a match of the node can start with, and whether it can match without consuming any. */
function startOf(node, ofRule) {
  switch (node.type) {
    case 'literal':
      return { first: [...node.value.slice(0, 1)], isNullable: node.value === '' };
    case 'class':
      return { first: node.inverted ? ANYTHING : node.parts.flatMap(charactersOf), isNullable: false };
    case 'any':
      return { first: ANYTHING, isNullable: false };
    case 'rule_ref':
      return ofRule(node.name);
    case 'choice': {
      const starts = node.alternatives.map((alternative) => startOf(alternative, ofRule));
      return { first: union(starts), isNullable: starts.some(({ isNullable }) => isNullable) };
    }
    case 'sequence':
      return startOfSequence(node.elements, ofRule);
    case 'simple_and':
    case 'simple_not':
    case 'semantic_and':
    case 'semantic_not':
      return { first: [], isNullable: true };
    default: {
      const { first, isNullable } = startOf(node.expression, ofRule);
      const isOptional =
        node.type === 'optional' ||
        node.type === 'zero_or_more' ||
        (node.type === 'repeated' && !((node.min ?? node.max).value > 0));
      return { first, isNullable: isNullable || isOptional };
    }
  }
}

function startOfSequence(elements, ofRule) {
  const starts = [];
  for (const element of elements) {
    // What follows a lookahead can start only as the lookahead does.
    const lookahead = element.type === 'simple_and' ? startOf(element.expression, ofRule) : null;
    starts.push(lookahead !== null && !lookahead.isNullable ? lookahead : startOf(element, ofRule));
    if (!starts.at(-1).isNullable) break;
  }
  return { first: union(starts), isNullable: starts.at(-1).isNullable };
}

const union = (starts) =>
  starts.some(({ first }) => first === ANYTHING) ? ANYTHING : starts.flatMap(({ first }) => first);

function charactersOf(part) {
  if (!Array.isArray(part)) return [part];
  const [from, to] = part.map((character) => character.charCodeAt(0));
  return Array.from({ length: to - from + 1 }, (_, index) => String.fromCharCode(from + index));
}

/** The characters that each rule needs next, for the rules that need any in particular. */
export function firstCharacters(ast) {
  const starts = new Map();
  const ofRule = (name) => {
    if (!starts.has(name)) starts.set(name, startOf(ast.rules.find((rule) => rule.name === name).expression, ofRule));
    return starts.get(name);
  };
  const selective = ast.rules.filter(({ name }) => !ofRule(name).isNullable && ofRule(name).first !== ANYTHING);
  return new Map(selective.map(({ name }) => [name, new Set(ofRule(name).first)]));
}

/**
 * Tests a class of tokens by a look-up, and calls a rule only if the next token can start it. While Peggy records
 * what it expected, every rule is still called, so that messages stay complete.
 */
export function withShortcuts(source, firstByRule) {
  const tables = new Map();
  const test = (includes) => {
    const bits = Array.from({ length: 128 }, (_, code) => (includes(String.fromCharCode(code)) ? '\\x01' : '\\0')).join(
      '',
    );
    if (!tables.has(bits)) tables.set(bits, `peg$set${tables.size}`);
    return `${tables.get(bits)}[peg$kinds[peg$currPos]] === 1`;
  };
  const classes = new Map();
  const rewritten = source
    .replace(/^ *const (peg\$r\d+) = \/(.*)\/;\n/gm, (_, name, pattern) => (classes.set(name, new RegExp(pattern)), ''))
    .replace(
      /(s\d+) = input\.charAt\(peg\$currPos\);\n\s*if \((peg\$r\d+)\.test\(s\d+\)\) \{/g,
      (_, result, name) =>
        `if (${test((character) => classes.get(name).test(character))}) {\n${result} = input[peg$currPos];`,
    )
    .replace(/input\.charCodeAt\(peg\$currPos\) ===/g, () => 'peg$kinds[peg$currPos] ===')
    .replace(/= peg\$parse(\w+)\(\);/g, (call, rule) => {
      const first = firstByRule.get(rule);
      return first === undefined
        ? call
        : `= ${test((character) => first.has(character))} || peg$silentFails === 0 ? peg$parse${rule}() : peg$FAILED;`;
    })
    .replace(
      /^function peg\$parse\(input, options\) \{$/m,
      (head) => `${head}\n  const peg$kinds = Buffer.from(\`\${input}\\x7f\`, 'latin1');`,
    );
  if (/peg\$r\d/.test(rewritten) || !rewritten.includes('const peg$kinds'))
    throw new Error("Peggy's output has changed its shape");
  const declarations = [...tables].map(([bits, name]) => `const ${name} = Buffer.from("${bits}", 'latin1');\n`);
  return `${rewritten}\n${declarations.join('')}`;
}
