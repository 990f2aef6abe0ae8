// Turns each Peggy grammar into a parser beside the code that it calls.
import fs from 'node:fs';
import path from 'node:path';
import { firstCharacters, withShortcuts } from './parser-shortcuts.mjs';

const GRAMMARS = [
  {
    folder: 'grammar/scala',
    tokens: 'src/syntax/lexer/token-kinds.ts',
    startRules: ['CompilationUnit', 'Snippet'],
    output: 'src/syntax/scala-parser.generated.js',
  },
  {
    folder: 'grammar/java',
    tokens: 'src/syntax/java/token-kinds.ts',
    startRules: ['CompilationUnit'],
    output: 'src/syntax/java/java-parser.generated.js',
  },
];

const modified = (file) => (fs.existsSync(file) ? fs.statSync(file).mtimeMs : 0);

/** A grammar is a folder of .peggy files. `start.peggy` comes first and holds the initialiser and the start rule. */
function grammarFiles(folder) {
  const others = fs.readdirSync(folder).filter((name) => name.endsWith('.peggy') && name !== 'start.peggy');
  return ['start.peggy', ...others.sort()].map((name) => path.join(folder, name));
}

/** The character of each token kind, by the spelling that the grammar uses for it. */
async function tokenCharacters(file) {
  const { transform } = await import('esbuild');
  const { code } = await transform(fs.readFileSync(file, 'utf8'), { loader: 'ts' });
  const { SPELLINGS } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return new Map(Object.entries(SPELLINGS).map(([kind, spelling]) => [spelling, String.fromCharCode(Number(kind))]));
}

/** Lets a grammar say "while" where its input has the one character that stands for that token. */
function spellTokens(peggy, characters) {
  return (ast, options, session) =>
    peggy.compiler.visitor.build({
      literal(node) {
        if (characters.has(node.value)) node.value = characters.get(node.value);
        else if (node.value !== '') session.error(`No token is spelt "${node.value}"`, node.location);
      },
    })(ast);
}

/** Puts each rule that only chooses among tokens in the place of its uses, which saves a call for each test. */
function inlineTokenRules(peggy) {
  return (ast) => {
    const isToken = (node) => node.type === 'literal' || (node.type === 'choice' && node.alternatives.every(isToken));
    const bodies = new Map(
      ast.rules.filter((rule) => isToken(rule.expression)).map((rule) => [rule.name, rule.expression]),
    );
    peggy.compiler.visitor.build({
      rule_ref(node) {
        if (bodies.has(node.name)) Object.assign(node, structuredClone(bodies.get(node.name)));
      },
    })(ast);
  };
}

export async function generateParsers() {
  for (const { folder, tokens, startRules, output } of GRAMMARS.filter(({ folder }) => fs.existsSync(folder))) {
    const files = grammarFiles(folder);
    if ([...files, tokens, import.meta.filename].every((file) => modified(file) < modified(output))) continue;
    const { default: peggy } = await import('peggy');
    const passes = [spellTokens(peggy, await tokenCharacters(tokens)), inlineTokenRules(peggy)];
    let firstByRule = new Map();
    const use = ({ passes: { transform } }) => {
      transform.unshift(...passes);
      transform.push((ast) => void (firstByRule = firstCharacters(ast)));
    };
    const plugins = [{ use }];
    const sources = files.map((source) => ({ source, text: fs.readFileSync(source, 'utf8') }));
    const options = { output: 'source', format: 'es', cache: false, allowedStartRules: startRules, plugins };
    const source = peggy.generate(sources, options);
    fs.writeFileSync(output, withShortcuts(source, firstByRule));
  }
}
