import { sum } from '../numerics/arrays';
import type { Vector3 } from '../numerics/vector3';
import { InputError } from '../base/input-error';
import { perSpecies, type Species } from '../model/species';
import { DensityModes, MODE_SIZE } from './density-modes';

/** Particles times lags: about 600 MB of past positions. */
const MAX_KEPT = 5e7;

/** Dynasor's self part, Σ_j cos(q·Δr_j) over every particle and time origin: the density modes of the displacements. */
export class SelfCorrelation {
  private readonly modes: DensityModes;
  private readonly past: Int32Array[] = [];
  private readonly sums: Float64Array[] = [];
  private readonly origins: number[] = [];

  constructor(
    private readonly indices: readonly Vector3[],
    counts: Vector3,
    private readonly window: number,
  ) {
    if (sum(counts) * window > MAX_KEPT)
      throw new InputError('The exact self part takes at most 50 million particles times lags.');
    this.modes = new DensityModes(indices, counts);
  }

  add(positions: Int32Array): void {
    this.past.unshift(positions.slice());
    this.past.length = Math.min(this.past.length, this.window + 1);
    this.past.forEach((earlier, lag) => {
      for (let n = 0; n < positions.length; n++) this.modes.positions[n] = positions[n] - earlier[n];
      const modes = this.modes.compute();
      this.sums[lag] = modes.map((value, n) => value + (this.sums[lag]?.[n] ?? 0));
      this.origins[lag] = (this.origins[lag] ?? 0) + 1;
    });
  }

  /** By vector, then lag. `divisors` has one entry for each species. */
  result(divisors: Vector3): Record<Species, number[][]> {
    return perSpecies((_, species) =>
      this.indices.map((_index, vector) =>
        this.sums.map(
          (sums, lag) =>
            sums[MODE_SIZE * vector + 2 * species] / this.origins[lag] / (divisors[species] || 1),
        ),
      ),
    );
  }
}
