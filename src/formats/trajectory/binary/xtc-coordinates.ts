// The packed coordinates of an XTC frame. They are whole numbers on a grid. Each group starts with one atom
// that is given within the frame's bounds, and may go on with a run of atoms, each a short hop from the last.
import type { Vector3 } from '../../../numerics/vector3';

export interface Packing {
  low: Vector3;
  high: Vector3;
  /** The bits that the first hops take. */
  hopBits: number;
}

const FEWEST_HOP_BITS = 9;
/** The span of a hop along an axis, for each number of bits from 9 up. It is about 2^(bits/3), but is fixed by the format. */
const HOP_SPANS = [
  8, 10, 12, 16, 20, 25, 32, 40, 50, 64, 80, 101, 128, 161, 203, 256, 322, 406, 512, 645, 812, 1024, 1290,
  1625, 2048, 2580, 3250, 4096, 5060, 6501, 8192, 10321, 13003, 16384, 20642, 26007, 32768, 41285, 52015,
  65536, 82570, 104031, 131072, 165140, 208063, 262144, 330280, 416127, 524287, 660561, 832255, 1048576,
  1321122, 1664510, 2097152, 2642245, 3329021, 4194304, 5284491, 6658042, 8388607, 10568983, 13316085,
  16777216,
];
/** Over wider bounds, each axis is stored on its own. */
const WIDEST_JOINT_SPAN = 0xffffff;
/** The most that a float64 holds exactly. */
const EXACT_BITS = 53;

const bitLength = (value: number | bigint): number => value.toString(2).length;

class Bits {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** Whether every byte has been used, and no more. */
  get areUsedUp(): boolean {
    return Math.ceil(this.at / 8) === this.bytes.length;
  }

  /** Up to 8 bits, the highest first. */
  few(count: number): number {
    const { bytes, at } = this;
    this.at += count;
    return (((bytes[at >> 3] << 8) | bytes[(at >> 3) + 1]) >> (16 - (at & 7) - count)) & ((1 << count) - 1);
  }

  many(count: number): number {
    let value = 0;
    for (let left = count; left > 0; left -= 8)
      value = value * (1 << Math.min(left, 8)) + this.few(Math.min(left, 8));
    return value;
  }

  /** Three numbers that are stored as one, (x·spanY + y)·spanZ + z, with its lowest byte first. */
  triple(count: number, spanY: number, spanZ: number, into: Float64Array): void {
    let rest = 0;
    if (count <= EXACT_BITS) {
      for (let left = count, weight = 1; left > 0; left -= 8, weight *= 256)
        rest += weight * this.few(Math.min(left, 8));
      into[2] = rest % spanZ;
      rest = (rest - into[2]) / spanZ;
    } else {
      let whole = 0n;
      for (let done = 0; done < count; done += 8)
        whole |= BigInt(this.few(Math.min(count - done, 8))) << BigInt(done);
      into[2] = Number(whole % BigInt(spanZ));
      rest = Number(whole / BigInt(spanZ));
    }
    into[1] = rest % spanY;
    into[0] = (rest - into[1]) / spanY;
  }
}

/** The atoms' places on the grid, or nothing if the bytes are not a packing of so many within the bounds. */
export function unpackCoordinates(
  bytes: Uint8Array,
  atoms: number,
  { low, high, hopBits }: Packing,
): Float64Array | undefined {
  const spans = high.map((top, axis) => top - low[axis] + 1);
  if (spans.some((span) => span < 1)) return undefined;
  const axisBits = spans.some((span) => span > WIDEST_JOINT_SPAN) && spans.map(bitLength);
  const jointBits = bitLength(spans.reduce((product, span) => product * BigInt(span), 1n));
  const bits = new Bits(bytes);
  const grid = new Float64Array(3 * atoms);
  const [place, hop] = [new Float64Array(3), new Float64Array(3)];
  for (let atom = 0, run = 0; atom < atoms; atom += 1 + run) {
    if (axisBits) for (let axis = 0; axis < 3; axis++) place[axis] = bits.many(axisBits[axis]);
    else bits.triple(jointBits, spans[1], spans[2], place);
    // A set bit announces the run's new length, and whether later hops take a bit less, the same or a bit more.
    const code = bits.few(1) ? bits.few(5) : 3 * run + 1;
    run = Math.floor(code / 3);
    const span = HOP_SPANS[hopBits - FEWEST_HOP_BITS];
    if (atom + run >= atoms || (run > 0 && !span)) return undefined;
    // The first two atoms of a group are stored in reverse, which suits water.
    for (let axis = 0; axis < 3; axis++) grid[3 * (run ? atom + 1 : atom) + axis] = place[axis] += low[axis];
    for (let n = 1; n <= run; n++) {
      bits.triple(hopBits, span, span, hop);
      for (let axis = 0; axis < 3; axis++)
        grid[3 * (n === 1 ? atom : atom + n) + axis] = place[axis] += hop[axis] - (span >> 1);
    }
    hopBits += (code % 3) - 1;
  }
  for (let n = 0; n < grid.length; n++) if (grid[n] < low[n % 3] || grid[n] > high[n % 3]) return undefined;
  return bits.areUsedUp ? grid : undefined;
}
