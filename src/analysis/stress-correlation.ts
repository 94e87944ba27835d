// G(t) = (V/5kT) Σ ⟨σ_ab(0) σ_ab(t)⟩ + (V/30kT) Σ ⟨N_ab(0) N_ab(t)⟩, over ab = xy, xz, yz, with N_ab = σ_aa − σ_bb.
// Bonds ring far faster than a gel relaxes, so each level correlates averages of the one below it
// (Ramírez, Sukumaran, Vorselaars and Likhtman, J. Chem. Phys. 133, 154103, 2010).
import { range } from '../numerics/arrays';
import { BlockSums } from './block-sums';

/** Steps between samples of the stress: eight to a period of the bonds. */
export const STRESS_EVERY = 5;

const CHANNELS = 6;
/** Lags in a level. The first then follows the bonds until their ringing has died away. */
const POINTS = 64;
const LEVELS = 26;
/** Above the first level this many neighbouring lags share a row, which leaves eight rows to an octave. */
const POOLED = 4;
const ROWS_IN_LEVEL = POINTS / 2 / POOLED;
const [OF_SHEAR, OF_NORMAL] = [Math.sqrt(1 / 5), Math.sqrt(1 / 30)];

/** The lag of each row, in samples. */
export const STRESS_LAGS = [
  ...range(POINTS),
  ...range(LEVELS - 1).flatMap((level) =>
    range(ROWS_IN_LEVEL).map((row) => (POINTS / 2 + POOLED * row + (POOLED - 1) / 2) * 2 ** (level + 1)),
  ),
];

export class StressCorrelation {
  /** For each level, a ring of its last values. */
  readonly past = new Float64Array(LEVELS * POINTS * CHANNELS);
  /** G·kT/V at each lag. */
  readonly products = new BlockSums(STRESS_LAGS.length, 1);
  /** The six entries of the stress itself. */
  readonly means = new BlockSums(1, 6);

  /** Samples are numbered from 0, with no gap. */
  add(sample: number, stress: Float64Array): void {
    const { past } = this;
    const totals = this.means.blockFor(sample);
    for (let n = 0; n < 6; n++) totals[n] += stress[n];
    totals[6]++;
    for (let n = 0, at = (sample % POINTS) * CHANNELS; n < 3; n++) {
      past[at + n] = OF_SHEAR * stress[3 + n];
      past[at + 3 + n] = OF_NORMAL * (stress[n] - stress[(n + 1) % 3]);
    }
    const block = this.products.blockFor(sample);
    for (let level = 0, index = sample; ; level++, index = (index - 1) / 2) {
      this.correlate(level, index, block);
      if (index % 2 === 0 || level === LEVELS - 1) return;
      const [newest, above] = [placeOf(level, index), placeOf(level + 1, (index - 1) / 2)];
      for (let n = 0; n < CHANNELS; n++)
        past[above + n] = (past[newest + n] + past[newest - CHANNELS + n]) / 2;
    }
  }

  private correlate(level: number, index: number, block: Float64Array): void {
    const { past } = this;
    const now = placeOf(level, index);
    const ring = level * POINTS * CHANNELS;
    const slot = index % POINTS;
    const firstRow = POINTS + (level - 1) * ROWS_IN_LEVEL - ROWS_IN_LEVEL;
    for (let lag = level ? POINTS / 2 : 0; lag < POINTS && lag <= index; lag++) {
      const then = ring + ((slot - lag) & (POINTS - 1)) * CHANNELS;
      let product = 0;
      for (let n = 0; n < CHANNELS; n++) product += past[now + n] * past[then + n];
      const row = level ? firstRow + Math.floor(lag / POOLED) : lag;
      block[2 * row] += product;
      block[2 * row + 1]++;
    }
  }
}

function placeOf(level: number, index: number): number {
  return (level * POINTS + (index % POINTS)) * CHANNELS;
}
