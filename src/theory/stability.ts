import { logSpace } from '../numerics/arrays';
import { eigenpairs } from '../numerics/eigen';
import type { PerPair } from '../model/species';
import type { Theory } from './model';
import { isMask, responseAt, type Mask } from './three-modes/response';

export interface Band {
  mask: Mask;
  /** 0 or Infinity where the band is open. */
  from: number;
  to: number;
}

const SCAN = logSpace(1e-4, 1e4, 161);

/** The ranges of k in which the cross-linked system has no structure factor. */
export function maskedBands(theory: Theory): Band[] {
  const maskAt = (k: number): Mask | undefined => {
    const answer = responseAt(theory, k);
    return isMask(answer) ? answer : undefined;
  };
  const bands: Band[] = [];
  let current = maskAt(SCAN[0]);
  if (current) bands.push({ mask: current, from: 0, to: Infinity });
  for (let n = 1; n < SCAN.length; n++) {
    for (let low = SCAN[n - 1]; maskAt(SCAN[n]) !== current;) {
      let high = SCAN[n];
      for (let halving = 0; halving < 30; halving++) {
        const middle = (low + high) / 2;
        if (maskAt(middle) === current) low = middle;
        else high = middle;
      }
      if (current) bands[bands.length - 1].to = high;
      current = maskAt(high);
      if (current) bands.push({ mask: current, from: high, to: Infinity });
      low = high;
    }
  }
  return bands;
}

/** `clump`: the polymers gather, and the linkers with them. `demix`: A and B move apart. `expel`: linkers leave the polymers. */
export type Instability = 'clump' | 'demix' | 'expel';

/** The kind of fluctuation that costs least, and so is the first to grow as v falls. */
export function softestMode(potentials: PerPair<number>): Instability {
  const [a, b, x] = eigenpairs(potentials)[0].vector;
  // A polymer that barely takes part does not make it a demixing.
  if (a * b < -0.05) return 'demix';
  return (a + b) * x < -1e-6 ? 'expel' : 'clump';
}
