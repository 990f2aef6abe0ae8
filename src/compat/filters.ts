// `--ignore`: MiMa's patterns, in which `*` stands for any text.
import { decodeName } from '../abi/name-encoding';
import { UsageError } from '../driver/failures';

export interface Subject {
  readonly kind: string;
  readonly class: string | null;
  readonly member: string | null;
}

const WITH_KIND = /^(?:ProblemFilters\.)?exclude\[(\w+)\]\("(.*)"\),?$|^([A-Z]\w*Problem|Problem):(.*)$/;

/** The kinds that MiMa gathers under one name. */
const FAMILIES: ReadonlyMap<string, RegExp> = new Map([
  ['Problem', /./],
  ['TemplateProblem', /Class|Template|MissingTypes/],
  ['MemberProblem', /Meth|Field|Member|Result/],
  ['MissingMethodProblem', /MissingMethod/],
  ['AbstractMethodProblem', /AbstractMethod/],
]);

/** A pattern is a name, `Kind:name`, or a line of a MiMa configuration: `ProblemFilters.exclude[Kind]("name")`. */
export function filterOf(pattern: string): (subject: Subject) => boolean {
  const parts = WITH_KIND.exec(pattern.trim());
  const kind = parts?.[1] ?? parts?.[3] ?? 'Problem';
  const name = parts?.[2] ?? parts?.[4] ?? pattern;
  if (name === '') throw new UsageError('--ignore needs a pattern, such as lib.internal.*');
  const pieces = name.split('*');
  return (subject) =>
    (FAMILIES.get(kind)?.test(subject.kind) ?? subject.kind === kind) &&
    spellings(subject).some((spelling) => matches(pieces, spelling));
}

function matches(pieces: readonly string[], text: string): boolean {
  const last = pieces[pieces.length - 1];
  if (pieces.length === 1) return text === last;
  if (!text.startsWith(pieces[0])) return false;
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}

/** MiMa writes a member of `a.Outer$Inner$` as `a.Outer#Inner.name`, with operators decoded and `this` for `<init>`. */
function spellings({ class: cls, member }: Subject): string[] {
  if (cls === null) return [];
  const plain = decodeName(cls.replace(/\$$/, ''));
  const classes = [cls, plain, plain.replaceAll('$', '#'), plain.replaceAll('$', '.')];
  if (member === null) return [...classes, decodeName(cls)];
  const members = [member, member === '<init>' ? 'this' : decodeName(member)];
  return classes.flatMap((owner) => members.map((name) => `${owner}.${name}`));
}
