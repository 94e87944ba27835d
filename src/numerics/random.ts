import type { Vector3 } from './vector3';

/** Seeded random numbers (the sfc32 generator). Different streams of one seed are independent. */
export class Random {
  readonly state: Int32Array;

  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(0x9e3779b9, seed, stream, 1);
    for (let i = 0; i < 20; i++) this.bits();
  }

  /** 32 random bits. */
  bits(): number {
    const s = this.state;
    const result = (s[0] + s[1] + s[3]++) | 0;
    s[0] = s[1] ^ (s[1] >>> 9);
    s[1] = s[2] + (s[2] << 3);
    s[2] = ((s[2] << 21) | (s[2] >>> 11)) + result;
    return result;
  }

  /** Uniform in (0, 1). */
  uniform(): number {
    return ((this.bits() >>> 0) + 0.5) / 2 ** 32;
  }

  /** Uniform over 0 … count − 1. */
  index(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  direction(): Vector3 {
    const z = 2 * this.uniform() - 1;
    const angle = 2 * Math.PI * this.uniform();
    const radius = Math.sqrt(1 - z * z);
    return [radius * Math.cos(angle), radius * Math.sin(angle), z];
  }

  /** Shuffles the first `count` items in place. */
  shuffle<T>(items: { [index: number]: T }, count: number): void {
    for (let i = count - 1; i > 0; i--) {
      const j = this.index(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
}
