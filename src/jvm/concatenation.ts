// String concatenation, as a call site that StringConcatFactory links.
import {
  BOOLEAN,
  CHAR,
  classType,
  MethodSignature,
  NOTHING,
  NULL,
  OBJECT,
  Sort,
  staticMethod,
  STRING,
} from '../abi/jvm-types';
import { stringValue } from '../ir/builders';
import { InvokeDynamic, type Node, NodeKind } from '../ir/nodes';

const MAKE_CONCAT = staticMethod(
  classType('java/lang/invoke/StringConcatFactory'),
  'makeConcatWithConstants',
  [
    classType('java/lang/invoke/MethodHandles$Lookup'),
    STRING,
    classType('java/lang/invoke/MethodType'),
    STRING,
    OBJECT.array,
  ],
  classType('java/lang/invoke/CallSite'),
);

const ARGUMENT = '\u0001';
const CONSTANT = '\u0002';
/** The factory takes 200 slots, and a recipe must fit the constant pool at three bytes a character. */
const MAX_SLOTS = 198;
const MAX_RECIPE = 21_000;

export function concatenation(parts: readonly Node[]): Node {
  const sites: Node[] = [];
  let recipe = '';
  let args: Node[] = [];
  let slots = 0;
  const endSite = (): void => {
    sites.push(callSite(recipe, args));
    [recipe, args, slots] = ['', [], 0];
  };
  for (const part of parts) {
    const text = textOf(part);
    if (slots >= MAX_SLOTS) endSite();
    if (text !== null && recipe.length + text.length < MAX_RECIPE) {
      recipe += text;
    } else {
      recipe += ARGUMENT;
      args.push(part);
      slots += part.type.size;
    }
  }
  endSite();
  return sites.length === 1 ? sites[0] : concatenation(sites);
}

function callSite(recipe: string, args: readonly Node[]): Node {
  if (args.length === 0) return stringValue(recipe);
  // The JVM checks access to each class in the descriptor, so references are passed as Object.
  const params = args.map(({ type }) => (type.isPrimitive || type.is(STRING) ? type : OBJECT));
  return new InvokeDynamic(MAKE_CONCAT, [recipe], MAKE_CONCAT.name, new MethodSignature(params, STRING), args);
}

/** The text of a constant that can stand in a recipe. */
function textOf(part: Node): string | null {
  if (part.kind !== NodeKind.Const || part.type === NOTHING) return null;
  const { value, type } = part;
  if (type === BOOLEAN) return String(value === 1);
  const text = type === CHAR ? String.fromCharCode(Number(value)) : value;
  if (typeof text === 'string') return text.includes(ARGUMENT) || text.includes(CONSTANT) ? null : text;
  return type.sort === Sort.Int || type.sort === Sort.Long || type === NULL ? String(value) : null;
}
