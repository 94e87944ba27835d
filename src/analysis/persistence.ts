import { mean, range, standardDeviation, sum } from '../numerics/arrays';
import { chainCount, PERIOD, type Configuration } from '../model/configuration';

export interface Persistence {
  /** From the bonds and angles of all chains together. */
  pooled: number;
  /** Mean and standard deviation over chains of each chain's own time average: the paper's table. */
  mean: number;
  spread: number;
}

/** ℓ_p = −⟨bond length⟩ / ln⟨cos θ⟩, averaged over configurations. It is NaN without angles. */
export class PersistenceAverage {
  /** For each chain: Σ length, bonds, Σ cos θ, angles. */
  readonly sums: Float64Array;

  constructor(chains: number) {
    this.sums = new Float64Array(4 * chains);
  }

  add({ chainStarts, positions, box, tilt = 0 }: Configuration): this {
    const [unitX, unitY, unitZ, lean] = [...box, tilt].map((edge) => edge / PERIOD);
    for (let chain = 0; chain + 1 < chainStarts.length; chain++) {
      const bonds = chainStarts[chain + 1] - chainStarts[chain] - 1;
      let [lengths, cosines, lastX, lastY, lastZ] = [0, 0, 0, 0, 0];
      for (let at = 3 * chainStarts[chain], n = 0; n < bonds; n++, at += 3) {
        const v = (positions[at + 4] - positions[at + 1]) | 0;
        const x = ((positions[at + 3] - positions[at]) | 0) * unitX + v * lean;
        const y = v * unitY;
        const z = ((positions[at + 5] - positions[at + 2]) | 0) * unitZ;
        const length = Math.sqrt(x * x + y * y + z * z);
        lengths += length;
        cosines += (x * lastX + y * lastY + z * lastZ) / length;
        lastX = x / length;
        lastY = y / length;
        lastZ = z / length;
      }
      this.sums[4 * chain] += lengths;
      this.sums[4 * chain + 1] += bonds;
      this.sums[4 * chain + 2] += cosines;
      this.sums[4 * chain + 3] += Math.max(bonds - 1, 0);
    }
    return this;
  }

  result(): Persistence {
    const chains = range(this.sums.length / 4);
    const lengthOf = (some: number[]): number => {
      const [lengths, bonds, cosines, angles] = range(4).map((n) =>
        sum(some.map((chain) => this.sums[4 * chain + n])),
      );
      return -lengths / bonds / Math.log(Math.max(cosines / angles, 0));
    };
    const each = chains.map((chain) => lengthOf([chain])).filter(Number.isFinite);
    return { pooled: lengthOf(chains), mean: mean(each), spread: standardDeviation(each) };
  }
}

export function persistenceLength(state: Configuration): number {
  return new PersistenceAverage(chainCount(state)).add(state).result().pooled;
}
