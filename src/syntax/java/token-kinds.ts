/**
 * The tokens that Java's declarations are made of, by the spellings that the grammar uses. `>` always stands alone,
 * since two of them may close two lists of type arguments. Any other keyword is a name, and any other operator `other`.
 */
const TOKENS = [
  ...['name', 'literal', 'other'],
  ...['(', ')', '[', ']', '{', '}', ';', ',', '.', '...', '@', '::', '=', '?', ':', '<', '>'],
  ...['+', '-', '*', '/', '%', '&', '|', '^', '!', '~', '&&', '||', '<<', '<=', '==', '!='],
  ...[
    'package',
    'import',
    'class',
    'interface',
    'enum',
    'extends',
    'implements',
    'throws',
    'super',
    'this',
    'new',
    'instanceof',
  ],
  ...['public', 'protected', 'private', 'static', 'abstract', 'final', 'default'],
  ...['native', 'synchronized', 'transient', 'volatile', 'strictfp', 'non-sealed'],
  ...['record', 'sealed', 'permits'],
];

/** By the character code that stands for each. */
export const SPELLINGS: Readonly<Record<number, string>> = Object.fromEntries(
  TOKENS.map((spelling, index) => [index + 33, spelling]),
);
