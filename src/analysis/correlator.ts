import { range } from '../numerics/arrays';
import type { Schedule } from '../numerics/schedule';
import { PAIR_INDICES, PAIRS } from '../model/species';
import { BlockSums, type Replicas } from './block-sums';
import { MODE_SIZE } from './density-modes';
import { seams, type LagBuffer, type LagScheme } from './lag-buffer';
import { addDifferences, addProducts, type ShellSum } from './shell-sums';
import { bufferFor } from './uneven-buffer';

/**
 * Accumulates ⟨Re ρ_a(0) ρ_b*(t)⟩, symmetrised in a and b and summed over each shell's vectors.
 *
 * A fixed window sums the products themselves, as Dynasor does. Multiple-tau levels have different
 * time origins, so their products would disagree by the whole noise of S(q). They sum
 * D(t) = ½⟨Re Δρ_a Δρ_b*⟩ instead, whose noise shrinks with D, and F(t) = F(0) − D(t).
 */
export class Correlator {
  readonly sums: BlockSums;
  private readonly usesDifferences: boolean;

  constructor(
    private readonly scheme: LagScheme,
    private readonly shellSizes: readonly number[],
    schedule?: Schedule,
    readonly buffer: LagBuffer = bufferFor(scheme, MODE_SIZE * shellSizes.reduce((a, b) => a + b), schedule),
  ) {
    this.sums = new BlockSums(this.buffer.rows, PAIRS.length * shellSizes.length);
    this.usesDifferences = scheme.levels > 1;
  }

  /**
   * `evenlySpaced` is false for the extra samples of a burst, which would weigh too much in F(0).
   * `place` is the sample's number as the blocks count it.
   */
  add(sample: number, modes: Float64Array, evenlySpaced: boolean, place = sample): void {
    const block = this.sums.blockFor(place);
    const addShell = this.usesDifferences ? addDifferences : addProducts;
    if (evenlySpaced) this.addRow(addProducts, block, 0, modes, modes, 0);
    this.buffer.push(sample, modes, (row, past, offset) =>
      this.addRow(addShell, block, row, modes, past, offset),
    );
  }

  /** For each lag, a row of shells × pairs. */
  replicas(): Replicas {
    const { width, rows } = this.sums;
    const replicas = this.sums.replicas(rows);
    for (const means of this.usesDifferences ? [replicas.whole, ...replicas.without] : []) {
      this.closeSeams(means);
      for (let n = width; n < means.length; n++) means[n] = means[n % width] - means[n];
    }
    return replicas;
  }

  /** Scales each burst level's D to meet the better-sampled level above. A step would ring through S(ω). */
  private closeSeams(means: Float64Array): void {
    const { width } = this.sums;
    const size = (row: number, column: number): number => {
      const [a, b] = PAIR_INDICES[PAIRS[column % PAIRS.length]];
      const shell = row * width + column - (column % PAIRS.length);
      return Math.sqrt(means[shell + a] * means[shell + b]);
    };
    for (const { firstRow, lastRow, extraRow } of seams(this.scheme).reverse()) {
      // The extra row of the seam below belongs to this level, and moves with it.
      const rows = [
        ...range(lastRow - firstRow + 1).map((n) => firstRow + n),
        ...(firstRow > 1 ? [extraRow - 1] : []),
      ];
      // Cross terms come first, while the diagonal ones that give their shape are still unchanged.
      for (let column = width - 1; column >= 0; column--) {
        const gap =
          (means[extraRow * width + column] - means[lastRow * width + column]) / size(lastRow, column);
        if (Number.isFinite(gap))
          for (const row of rows) means[row * width + column] += gap * size(row, column);
      }
    }
  }

  private addRow(
    addShell: ShellSum,
    block: Float64Array,
    row: number,
    now: Float64Array,
    past: Float64Array,
    offset: number,
  ): void {
    let at = row * (this.sums.width + 1);
    let start = 0;
    for (const vectors of this.shellSizes) {
      const end = start + MODE_SIZE * vectors;
      addShell(block, at, now, past, offset, start, end);
      start = end;
      at += PAIRS.length;
    }
    block[at]++;
  }
}
