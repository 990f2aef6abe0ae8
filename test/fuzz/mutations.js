// Seeded ways to damage a source or a binary file.

/** A small generator of numbers, so that a seed names an input for good. */
function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  };
  return { below, pick: (list) => list[below(list.length)] };
}

const TOKEN = /[\p{L}\d_]+|"(?:\\.|[^"\n])*"|[^\s\p{L}\d_()[\]{},]+|\n *| +|./gu;

/** Deletes, repeats, swaps or replaces a token or a line, from the text itself or from another source. */
function mutateText(text, donor, { below, pick }) {
  const split = below(4) === 0 ? (source) => source.split(/^/m) : (source) => source.match(TOKEN) ?? [''];
  const pieces = split(text);
  const isWord = (piece) => /^\p{L}/u.test(piece);
  for (let edits = 1 + below(2); edits > 0; edits--) {
    const at = below(pieces.length);
    const other = below(pieces.length);
    pick([
      () => pieces.splice(at, 1, ''),
      () => pieces.splice(at, 0, pieces[other]),
      () => pieces.splice(at, 1, pick(split(donor))),
      () => ([pieces[at], pieces[other]] = [pieces[other], pieces[at]]),
      // One name for another mostly keeps the syntax, and so reaches the later passes.
      ...Array(3).fill(() => {
        const words = pieces.flatMap((piece, index) => (isWord(piece) ? [index] : []));
        if (words.length > 0) pieces[pick(words)] = pieces[pick(words)];
      }),
    ])();
  }
  return pieces.join('');
}

function mutateBytes(original, { below, pick }) {
  const bytes = Buffer.from(original);
  const at = below(bytes.length);
  return pick([
    () => bytes.fill(below(256), at, at + 1),
    () => bytes.fill(bytes[at] ^ (1 << below(8)), at, at + 1),
    () => bytes.fill(pick([0, 0x7f, 0x80, 0xff]), at, Math.min(bytes.length, at + 1 + below(4))),
    () => bytes.subarray(0, at),
    () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1 + below(8))]),
  ])();
}

module.exports = { mutateBytes, mutateText, randomFrom };
