import { range } from '../numerics/arrays';

/** Which lags are correlated, and which samples they need. */
export interface LagScheme {
  /** Level l keeps every 2ˡ-th sample, for `points` lags. Above level 0 the first half repeat a finer level. */
  levels: number;
  points: number;
  /** Whether the finest levels are sampled only in bursts. */
  bursts: boolean;
}

/** Short lags need few time origins, so three levels run for `BURST` samples in each `BURST_PERIOD`. */
export const BURST_LEVELS = 3;
const BURST = 48;
const BURST_PERIOD = 1024;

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

function takes({ bursts }: LagScheme, level: number, sample: number): boolean {
  const stride = 1 << level;
  return (
    sample % stride === 0 && (!bursts || level >= BURST_LEVELS || sample % BURST_PERIOD < BURST * stride)
  );
}

/** The first sample from `sample` on that any level takes. */
export function nextSample(scheme: LagScheme, sample: number): number {
  for (let next = sample; ; next++) {
    for (let level = 0; level <= BURST_LEVELS; level++) if (takes(scheme, level, next)) return next;
  }
}

/** The recent past of a vector of values, thinned level by level. Samples are picked, never averaged. */
export class LagBuffer {
  /** For each level in use, a ring of samples and their numbers. */
  rings: { values: Float64Array; samples: Float64Array }[] = [];

  constructor(
    private readonly scheme: LagScheme,
    private readonly size: number,
  ) {}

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
      this.rings[level] ??= {
        values: new Float64Array(points * size),
        samples: new Float64Array(points).fill(-Infinity),
      };
      if (!takes(scheme, level, sample)) continue;
      const ring = this.rings[level];
      const position = sample / (1 << level);
      for (let lag = level === 0 ? 1 : points / 2 + 1; lag <= Math.min(points, position); lag++) {
        const slot = (position - lag) % points;
        if (ring.samples[slot] === position - lag) pair(lag + (level * points) / 2, ring.values, slot * size);
      }
      ring.values.set(values, (position % points) * size);
      ring.samples[position % points] = position;
    }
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
