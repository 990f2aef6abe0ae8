import { type Diagnostic, error } from '../diagnostics/diagnostic';
import type { Origin } from '../ir/classes';
import { showSymbol } from '../model/show';

const limit = ({ symbol }: Origin, text: (subject: string) => string, fix: string): Diagnostic =>
  error('', '', symbol.span, () => ({ text: text(showSymbol(symbol)), fix }));

export const codeTooLarge = (origin: Origin, size: number): Diagnostic =>
  limit(
    origin,
    (subject) => `The code of ${subject} takes ${size} bytes, and the JVM allows a method 65535.`,
    'Move parts of it into methods of their own.',
  );

export const tooManyParameters = (origin: Origin, slots: number): Diagnostic =>
  limit(
    origin,
    (subject) =>
      `The parameters of ${subject} take ${slots} slots, and the JVM allows 255. A Long or a Double takes two, and \`this\` one.`,
    'Group some of the parameters in a class.',
  );

export const tooManyConstants = (origin: Origin, count: number): Diagnostic =>
  limit(
    origin,
    (subject) => `The constant pool of ${subject} needs ${count} entries, and the JVM allows 65535.`,
    'Split it into several classes.',
  );

export const textTooLong = (origin: Origin, text: string, size: number): Diagnostic =>
  limit(
    origin,
    () =>
      `The name or string that starts with ${JSON.stringify(text.slice(0, 24))} takes ${size} bytes, and the JVM allows 65535.`,
    'Shorten the name, or build the string from parts at run time.',
  );
