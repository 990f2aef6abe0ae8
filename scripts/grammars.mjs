// Turns each Peggy grammar into a parser beside the code that it calls.
import fs from 'node:fs';
import path from 'node:path';

const GRAMMARS = [
  { folder: 'grammar/scala', output: 'src/syntax/scala-parser.generated.js' },
  { folder: 'grammar/java', output: 'src/syntax/java/java-parser.generated.js' },
];

const modified = (file) => (fs.existsSync(file) ? fs.statSync(file).mtimeMs : 0);

/** A grammar is a folder of .peggy files. `start.peggy` comes first and holds the initialiser and the start rule. */
function grammarFiles(folder) {
  const others = fs.readdirSync(folder).filter((name) => name.endsWith('.peggy') && name !== 'start.peggy');
  return ['start.peggy', ...others.sort()].map((name) => path.join(folder, name));
}

export async function generateParsers() {
  for (const { folder, output } of GRAMMARS.filter(({ folder }) => fs.existsSync(folder))) {
    const files = grammarFiles(folder);
    if (files.every((file) => modified(file) < modified(output))) continue;
    const { default: peggy } = await import('peggy');
    const sources = files.map((source) => ({ source, text: fs.readFileSync(source, 'utf8') }));
    fs.writeFileSync(output, peggy.generate(sources, { output: 'source', format: 'es', cache: false }));
  }
}
