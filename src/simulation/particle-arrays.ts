// Between the kernel's arrays, which are in order of slot, and lists of x, y and z in order of particle.
// kernel/record.ts describes the kernel's side. Each function takes as many particles as the list has.

/** Each slot has `stride` words, and its position comes first. */
export interface Records {
  words: Int32Array;
  stride: number;
}

export function readRecords({ words, stride }: Records, slots: Int32Array, out: Int32Array): Int32Array {
  for (let particle = 0, n = 0; n < out.length; particle++, n += 3) {
    const at = stride * slots[particle];
    out[n] = words[at];
    out[n + 1] = words[at + 1];
    out[n + 2] = words[at + 2];
  }
  return out;
}

export function writeRecords({ words, stride }: Records, slots: Int32Array, points: Int32Array): void {
  for (let n = 0; n < points.length; n++) words[stride * slots[Math.floor(n / 3)] + (n % 3)] = points[n];
}

function placeInBlocks(slot: number): number {
  return 12 * (slot >> 2) + (slot & 3);
}

/** Without `slots`, the blocks are in order of particle, as a stored state has them. */
export function readBlocks(
  blocks: Float32Array,
  slots: Int32Array | undefined,
  out: Float32Array,
): Float32Array {
  for (let particle = 0, n = 0; n < out.length; particle++, n += 3) {
    const at = placeInBlocks(slots ? slots[particle] : particle);
    out[n] = blocks[at];
    out[n + 1] = blocks[at + 4];
    out[n + 2] = blocks[at + 8];
  }
  return out;
}

export function writeBlocks(
  blocks: Float32Array,
  slots: Int32Array | undefined,
  vectors: Float32Array,
): Float32Array {
  for (let particle = 0, n = 0; n < vectors.length; particle++, n += 3) {
    const at = placeInBlocks(slots ? slots[particle] : particle);
    blocks[at] = vectors[n];
    blocks[at + 4] = vectors[n + 1];
    blocks[at + 8] = vectors[n + 2];
  }
  return blocks;
}
