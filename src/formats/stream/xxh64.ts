// XXH64 with seed 0, as described at https://github.com/Cyan4973/xxHash/blob/dev/doc/xxhash_spec.md.
import { viewOf } from './byte-reader';
import { concatenate } from './source';

const [P1, P2, P3, P4, P5] = [
  0x9e3779b185ebca87n,
  0xc2b2ae3d27d4eb4fn,
  0x165667b19e3779f9n,
  0x85ebca77c2b2ae63n,
  0x27d4eb2f165667c5n,
];
const STRIPE = 32;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => wrap(value << bits) | (wrap(value) >> (64n - bits));
const round = (sum: bigint, lane: bigint): bigint => wrap(rotate(sum + lane * P2, 31n) * P1);

function addStripes(sums: BigUint64Array, lanes: BigUint64Array): void {
  // `round`, written out in the form that engines compile to 64-bit integer instructions.
  for (let n = 0; n < lanes.length; n++) {
    const sum = BigInt.asUintN(64, sums[n & 3] + lanes[n] * 0xc2b2ae3d27d4eb4fn);
    sums[n & 3] = BigInt.asUintN(64, ((sum << 31n) | (sum >> 33n)) * 0x9e3779b185ebca87n);
  }
}

export class Xxh64 {
  length = 0;
  private readonly sums = BigUint64Array.of(P1 + P2, P2, 0n, -P1);
  private rest: Uint8Array = new Uint8Array(0);

  add(bytes: Uint8Array): void {
    const all = concatenate([this.rest, bytes]);
    const whole = all.length - (all.length % STRIPE);
    addStripes(this.sums, new BigUint64Array(all.buffer, 0, whole / 8));
    this.rest = all.subarray(whole);
    this.length += bytes.length;
  }

  digest(): bigint {
    const { sums, length } = this;
    let hash = P5;
    if (length >= STRIPE) {
      hash = rotate(sums[0], 1n) + rotate(sums[1], 7n) + rotate(sums[2], 12n) + rotate(sums[3], 18n);
      for (const sum of sums) hash = (hash ^ round(0n, sum)) * P1 + P4;
    }
    hash += BigInt(length);
    const rest = viewOf(this.rest);
    let at = 0;
    for (; at + 8 <= rest.byteLength; at += 8)
      hash = rotate(hash ^ round(0n, rest.getBigUint64(at, true)), 27n) * P1 + P4;
    for (; at + 4 <= rest.byteLength; at += 4)
      hash = rotate(hash ^ (BigInt(rest.getUint32(at, true)) * P1), 23n) * P2 + P3;
    for (; at < rest.byteLength; at++) hash = rotate(hash ^ (BigInt(rest.getUint8(at)) * P5), 11n) * P1;
    hash = wrap(hash);
    hash = wrap((hash ^ (hash >> 33n)) * P2);
    hash = wrap((hash ^ (hash >> 29n)) * P3);
    return hash ^ (hash >> 32n);
  }
}
