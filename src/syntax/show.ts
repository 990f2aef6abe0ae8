import { Span } from '../source/span';
import * as S from './trees';

/** A syntax tree as nested calls, such as `Infix(a, +, 1)`. Fields that are empty, false or null are left out. */
export function showSyntax(tree: unknown): string {
  if (typeof tree !== 'object' || tree === null) return String(tree);
  if (Array.isArray(tree)) return `[${tree.map(showSyntax).join(', ')}]`;
  if (tree instanceof S.CompilationUnit) return tree.stats.map(showSyntax).join('\n');
  if (tree instanceof S.Ident || tree instanceof S.TypeIdent) return tree.name;
  if (tree instanceof S.Literal) return showLiteral(tree.value);
  if (tree instanceof S.Modifiers) return showModifiers(tree);
  const fields = Object.entries(tree).flatMap(([name, value]) => (name === 'kind' ? [] : showField(name, value)));
  const label = 'kind' in tree && typeof tree.kind === 'number' ? S.Kind[tree.kind] : '';
  return `${label}(${fields.join(', ')})`;
}

function showField(name: string, value: unknown): string[] {
  if (value === null || value === false || value instanceof Span) return [];
  const text = value === true ? name : showSyntax(value);
  return text === '' || text === '[]' ? [] : [text];
}

function showLiteral(literal: S.LiteralValue): string {
  if (!('value' in literal)) return literal.tag === 'unit' ? '()' : 'null';
  if (literal.tag === 'string') return JSON.stringify(literal.value);
  if (literal.tag === 'char') return `'${String.fromCharCode(literal.value)}'`;
  const isPlain = literal.tag === 'int' || literal.tag === 'boolean';
  return `${literal.value}${isPlain ? '' : literal.tag[0].toUpperCase()}`;
}

function showModifiers({ flags, within, annotations }: S.Modifiers): string {
  const words = annotations.map((annotation) => `@${showSyntax(annotation.type)}`);
  for (let flag = 1; flag <= flags; flag *= 2) if ((flags & flag) !== 0) words.push(S.Mod[flag].toLowerCase());
  return words.join(' ') + (within === null ? '' : `[${within}]`);
}
