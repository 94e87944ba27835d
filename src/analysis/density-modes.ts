import type { Vector3 } from '../numerics/vector3';
import { kernelFactory } from '../base/wasm';
import bytes from './kernel.generated';

interface Kernel {
  memory: WebAssembly.Memory;
  allocate(bytes: number): number;
  setFamilies(indices: number, count: number, highest: number): void;
  sumFamilies(positions: number, count: number, result: number): void;
  sumCurrents(positions: number, velocities: number, count: number, result: number): void;
}

const createKernel = kernelFactory<Kernel>(bytes);
/** The kernel reads whole tiles, and so a little past the last particle. */
const OVERRUN = 1024;

/** Values for each vector: the real and imaginary parts of ρ_A, ρ_B and ρ_X. */
export const MODE_SIZE = 6;

/** ρ_a(q) = Σ_{j∈a} exp(i q·r_j) for a fixed list of reciprocal-lattice vectors. */
export class DensityModes {
  /** Write fixed-point positions here, A first, then B, then X, and call `compute`. */
  readonly positions: Int32Array;
  /** Likewise for `computeCurrents`. It is empty unless the modes were made `withCurrents`. */
  readonly velocities: Float32Array;
  private readonly kernel = createKernel();
  private readonly familyOf: Int32Array;
  private readonly signs: Int8Array;
  private readonly sums: Float64Array;
  private readonly modes: Float64Array[];

  constructor(
    indices: readonly Vector3[],
    private readonly counts: Vector3,
    withCurrents = false,
  ) {
    const { kernel } = this;
    const ordinals = new Map<string, number>();
    const families: number[] = [];
    this.familyOf = Int32Array.from(indices, (index) => {
      const family = index.map(Math.abs);
      if (!ordinals.has(family.join())) ordinals.set(family.join(), families.push(...family) / 3 - 1);
      return ordinals.get(family.join())!;
    });
    this.signs = Int8Array.from(indices.flat(), (index) => (index < 0 ? -1 : 1));
    const particles = counts[0] + counts[1] + counts[2];
    const familiesAt = kernel.allocate(4 * families.length);
    const positionsAt = kernel.allocate(12 * particles + OVERRUN);
    const [moving, sets] = withCurrents ? [particles, 3] : [0, 1];
    const velocitiesAt = kernel.allocate(12 * moving + OVERRUN);
    const sumsAt = kernel.allocate(64 * sets * ordinals.size);
    kernel.setFamilies(
      familiesAt,
      ordinals.size,
      families.reduce((a, b) => Math.max(a, b), 0),
    );
    new Int32Array(kernel.memory.buffer, familiesAt).set(families);
    this.positions = new Int32Array(kernel.memory.buffer, positionsAt, 3 * particles);
    this.velocities = new Float32Array(kernel.memory.buffer, velocitiesAt, 3 * moving);
    this.sums = new Float64Array(kernel.memory.buffer, sumsAt, 8 * sets * ordinals.size);
    this.modes = Array.from({ length: sets }, () => new Float64Array(MODE_SIZE * indices.length));
  }

  /** The result is overwritten by the next call. */
  compute(): Float64Array {
    const { kernel, positions, sums, modes, counts } = this;
    for (let species = 0, first = 0; species < 3; first += counts[species++]) {
      kernel.sumFamilies(positions.byteOffset + 12 * first, counts[species], sums.byteOffset);
      this.spread(0, species, modes[0]);
    }
    return modes[0];
  }

  /** The same sums with each particle weighted by vx, by vy and by vz. */
  computeCurrents(): Float64Array[] {
    const { kernel, positions, velocities, sums, modes, counts } = this;
    for (let species = 0, first = 0; species < 3; first += counts[species++]) {
      const at = 12 * first;
      kernel.sumCurrents(
        positions.byteOffset + at,
        velocities.byteOffset + at,
        counts[species],
        sums.byteOffset,
      );
      modes.forEach((own, axis) => this.spread((axis * sums.length) / 3, species, own));
    }
    return modes;
  }

  /** Gives each vector its mode, from the families' sums that start at `offset`. */
  private spread(offset: number, species: number, modes: Float64Array): void {
    const { sums, signs, familyOf } = this;
    for (let n = 0; n < familyOf.length; n++) {
      const at = offset + 8 * familyOf[n];
      const x = signs[3 * n];
      const y = signs[3 * n + 1];
      const z = signs[3 * n + 2];
      // (cos + i·sin)(cos + i·sin)(cos + i·sin), multiplied out.
      modes[MODE_SIZE * n + 2 * species] =
        sums[at] - y * z * sums[at + 3] - x * z * sums[at + 5] - x * y * sums[at + 6];
      modes[MODE_SIZE * n + 2 * species + 1] =
        z * sums[at + 1] + y * sums[at + 2] + x * sums[at + 4] - x * y * z * sums[at + 7];
    }
  }
}
