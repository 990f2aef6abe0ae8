import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src/ imports only from those before it. */
// prettier-ignore
const LAYERS = [
  'source', 'diagnostics', 'syntax', 'model', 'types', 'abi', 'tasty', 'classpath', 'typer', 'checks', 'inline',
  'lower', 'ir', 'erase', 'jvm', 'driver', 'explain', 'compat', 'cli',
];

/** Resolves each relative import, since a folder deep in one layer may share its name with another layer. */
const importDirection = {
  create(context) {
    const layerOf = (url) => /\/src\/([^/]+)\//.exec(url.pathname.slice(import.meta.dirname.length))?.[1];
    const file = new URL(`file://${context.filename.replaceAll('\\', '/')}`);
    const check = ({ source }) => {
      if (!source?.value.startsWith('.')) return;
      const [from, to] = [layerOf(file), layerOf(new URL(source.value, file))];
      if (LAYERS.indexOf(to) > LAYERS.indexOf(from)) {
        context.report({ node: source, message: `src/${from} may not import from src/${to}, which comes after it.` });
      }
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};

export default typescript.config(
  { ignores: ['dist', 'lib', 'build', '**/*.generated.js'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { inlay: { rules: { 'import-direction': importDirection } } },
    rules: {
      'inlay/import-direction': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: ":matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind!='const']",
          message: 'No mutable state at module level: compilations share a process.',
        },
      ],
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
);
