import { overwrite, range } from '../numerics/arrays';

/** Which lags are correlated, and which samples they need. */
export interface LagScheme {
  /** Level l keeps every 2ˡ-th sample, for `points` lags. Above level 0 the first half repeat a finer level. */
  levels: number;
  points: number;
  /** Whether the finest levels are sampled only in bursts. */
  bursts: boolean;
}

/** Short lags need few time origins, so the finest levels run in bursts of `BURST` of their samples. */
export const BURST_LEVELS = 4;
const BURST = 48;
const LONGEST_BURST_PERIOD = 2048;

/** Bursts come closer together early on, so that even a short run has several to estimate errors from. */
function burstPeriod(sample: number): number {
  return sample >= 4 * LONGEST_BURST_PERIOD
    ? LONGEST_BURST_PERIOD
    : 1 << Math.max(29 - Math.clz32(sample), 0);
}

/** Lags from 1 to 2²⁷ samples, eight to an octave, in fixed memory. */
export function multipleTau(bursts: boolean): LagScheme {
  return { levels: 24, points: 16, bursts };
}

export function fixedWindow(lags: number): LagScheme {
  return { levels: 1, points: lags, bursts: false };
}

/** Each lag in samples, from 0, in the order of the rows that `LagBuffer` names. */
export function lagsOf({ levels, points }: LagScheme): number[] {
  const coarser = range(levels - 1).flatMap((level) =>
    range(points / 2).map((n) => (points / 2 + n + 1) * 2 ** (level + 1)),
  );
  return [...range(points + 1), ...coarser];
}

/**
 * A level that runs in bursts has fewer time origins than the level above it. Its last lag is
 * measured there too, in an extra row, so that the two can be joined without a step.
 */
export function seams(scheme: LagScheme): { firstRow: number; lastRow: number; extraRow: number }[] {
  const { bursts, points, levels } = scheme;
  return range(bursts ? BURST_LEVELS : 0).map((level) => ({
    firstRow: level === 0 ? 1 : ((level + 1) * points) / 2 + 1,
    lastRow: ((level + 2) * points) / 2,
    extraRow: ((levels + 1) * points) / 2 + 1 + level,
  }));
}

function takes({ bursts }: LagScheme, level: number, sample: number): boolean {
  const stride = 1 << level;
  return (
    sample % stride === 0 &&
    (!bursts || level >= BURST_LEVELS || sample % burstPeriod(sample) < BURST * stride)
  );
}

/** The first sample from `sample` on that any level takes. */
export function nextSample(scheme: LagScheme, sample: number): number {
  for (let next = sample; ; next++) {
    for (let level = 0; level <= BURST_LEVELS; level++) if (takes(scheme, level, next)) return next;
  }
}

export interface Ring {
  values: Float64Array;
  samples: Float64Array;
}

/** The recent past of a vector of values, thinned level by level. Samples are picked, never averaged. */
export class LagBuffer {
  /** For each level in use, a ring of samples and their numbers. */
  rings: Ring[] = [];

  private readonly seamRows: number[];

  constructor(
    private readonly scheme: LagScheme,
    private readonly size: number,
  ) {
    this.seamRows = seams(scheme).map((seam) => seam.extraRow);
  }

  get rows(): number {
    return lagsOf(this.scheme).length + this.seamRows.length;
  }

  /** Calls `pair` with each earlier sample at a lag of the scheme (as an offset into `past`), then keeps this one. */
  push(
    sample: number,
    values: Float64Array,
    pair: (row: number, past: Float64Array, offset: number) => void,
  ): void {
    const { scheme, size } = this;
    const { points } = scheme;
    // A level's first lag is longer than its stride, so it need not exist before its second sample.
    for (let level = 0; level < scheme.levels && (level === 0 || sample >= 1 << level); level++) {
      this.rings[level] ??= this.emptyRing();
      if (!takes(scheme, level, sample)) continue;
      const ring = this.rings[level];
      const position = sample / (1 << level);
      const seamRow = this.seamRows[level - 1];
      for (
        let lag = level === 0 ? 1 : points / 2 + (seamRow ? 0 : 1);
        lag <= Math.min(points, position);
        lag++
      ) {
        const slot = (position - lag) % points;
        const row = seamRow && lag === points / 2 ? seamRow : lag + (level * points) / 2;
        if (ring.samples[slot] === position - lag) pair(row, ring.values, slot * size);
      }
      ring.values.set(values, (position % points) * size);
      ring.samples[position % points] = position;
    }
  }

  restore(rings: readonly Ring[]): void {
    this.rings = rings.map((stored) => {
      const { values, samples } = this.emptyRing();
      return { values: overwrite(values, stored.values), samples: overwrite(samples, stored.samples) };
    });
  }

  protected emptyRing(): Ring {
    const { points } = this.scheme;
    return {
      values: new Float64Array(points * this.size),
      samples: new Float64Array(points).fill(-Infinity),
    };
  }
}

/** Lags are reported up to this share of the run. */
const LONGEST_LAG = 1 / 4;
const FEWEST_LAGS = 5;

/** The lags that have enough time origins to be reported, or undefined while they are too few. */
export function reportedLags(
  scheme: LagScheme,
  filledRows: number,
  lastSample: number,
): number[] | undefined {
  const lags = lagsOf(scheme).filter((lag, row) => row < filledRows && lag <= LONGEST_LAG * lastSample);
  return lags.length < FEWEST_LAGS ? undefined : lags;
}
