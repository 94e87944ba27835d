import { mean, overwrite } from '../numerics/arrays';

const MAX_BLOCKS = 16;

export interface BlockState {
  blocks: Float64Array[];
  blockLength: number;
}

/** Means over a run, and over the run less each of its blocks in turn: the jackknife's replicas. */
export interface Replicas {
  whole: Float64Array;
  without: Float64Array[];
}

/**
 * Rows of running sums, kept apart for consecutive blocks of a run. When the blocks run out they are
 * merged in pairs, so there are always 8 to 16 and the memory is fixed.
 */
export class BlockSums {
  /** For each block, rows of `width` sums followed by the row's count. */
  private blocks: Float64Array[] = [];
  /** In samples. */
  private blockLength = 4;

  constructor(
    readonly rows: number,
    readonly width: number,
  ) {}

  /** The block that takes this sample. Row r starts at r·(width + 1). */
  blockFor(sample: number): Float64Array {
    while (sample >= MAX_BLOCKS * this.blockLength) {
      this.blocks = this.blocks.flatMap((block, n) => (n % 2 ? [] : [addInto(block, this.blocks[n + 1])]));
      this.blockLength *= 2;
    }
    const index = Math.floor(sample / this.blockLength);
    while (this.blocks.length <= index) this.blocks.push(new Float64Array(this.rows * (this.width + 1)));
    return this.blocks[index];
  }

  state(): BlockState {
    return { blocks: this.blocks, blockLength: this.blockLength };
  }

  restore({ blocks, blockLength }: BlockState): void {
    this.blocks = blocks.map((block) => overwrite(new Float64Array(this.rows * (this.width + 1)), block));
    this.blockLength = blockLength;
  }

  /** How many of the first rows have data in at least two blocks. */
  filledRows(): number {
    const blocks = this.wholeBlocks();
    let rows = 0;
    while (
      rows < this.rows &&
      blocks.filter((block) => block[(rows + 1) * (this.width + 1) - 1] > 0).length >= 2
    )
      rows++;
    return rows;
  }

  /** Means of the first `rows` rows, `width` values to a row; NaN where a row has no data. */
  replicas(rows: number): Replicas {
    const { width } = this;
    const blocks = this.wholeBlocks();
    const total = blocks.reduce(addInto, new Float64Array(rows * (width + 1)));
    const meansWithout = (block?: Float64Array): Float64Array => {
      const means = new Float64Array(rows * width);
      for (let row = 0, at = 0; row < rows; row++, at += width + 1) {
        const count = total[at + width] - (block?.[at + width] ?? 0);
        for (let n = 0; n < width; n++)
          means[row * width + n] = count ? (total[at + n] - (block?.[at + n] ?? 0)) / count : NaN;
      }
      return means;
    };
    return { whole: meansWithout(), without: blocks.map(meansWithout) };
  }

  /** The last block is unfinished, so it joins the one before. */
  private wholeBlocks(): Float64Array[] {
    const { blocks } = this;
    return blocks.length < 2
      ? blocks
      : [...blocks.slice(0, -2), addInto(blocks.at(-2)!.slice(), blocks.at(-1))];
  }
}

function addInto(total: Float64Array, part: Float64Array | undefined): Float64Array {
  if (part) for (let n = 0; n < total.length; n++) total[n] += part[n];
  return total;
}

/** The standard error of a quantity, from its values with each block left out. */
export function jackknifeError(values: ArrayLike<number>): number {
  const count = values.length;
  const centre = mean(values);
  let squares = 0;
  for (let n = 0; n < count; n++) squares += (values[n] - centre) ** 2;
  return count < 2 ? NaN : Math.sqrt((squares * (count - 1)) / count);
}
