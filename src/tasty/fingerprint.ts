/** The tool that inlay's files name. Their UUID is the fingerprint of their names and trees, so neither may change. */
export const TOOL = 'inlay';

/** Sixteen bytes that tell versions of a file apart, and a whole file from a damaged one. */
export function fingerprint(parts: readonly Uint8Array[]): Uint8Array {
  const lanes = Int32Array.of(0x243f6a88, 0x13198a2e, 0x299f31d0, 0x452821e6);
  let mixed = 0;
  for (const part of parts) {
    for (let index = 0; index < part.length; index++) {
      mixed = Math.imul(mixed ^ (mixed >>> 15) ^ part[index], 0x2c1b3c6d) + lanes[index & 3];
      lanes[index & 3] = mixed;
    }
  }
  const uuid = Buffer.alloc(16);
  lanes.forEach((lane, index) => uuid.writeInt32BE(lane, 4 * index));
  return uuid;
}
