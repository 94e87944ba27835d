import { roundTo } from '../base/decimal';
import { range } from '../numerics/arrays';
import { tickOf, type Schedule } from '../numerics/schedule';
import { LagBuffer, lagsOf, type LagScheme } from './lag-buffer';

/** Lags that agree to this many digits are one. */
const keyOf = (lag: number): number => roundTo(lag, 6);

/** The lags inside one block: from the sample at which the gaps are shortest, to each that follows. */
function innerLags(schedule: Schedule): number[] {
  const { offsets, period } = schedule;
  const gapAfter = (n: number): number => keyOf(tickOf(schedule, n + 1) - tickOf(schedule, n));
  const gaps = period ? range(offsets.length).map(gapAfter) : [];
  const shortest = Math.min(...gaps);
  const origin = Math.max(
    gaps.findIndex((gap, n) => gap === shortest && gaps.at(n - 1)! > gap),
    0,
  );
  const lags = range(offsets.length).map((n) => tickOf(schedule, origin + n) - tickOf(schedule, origin));
  return lags.filter((lag, n) => n === 0 || keyOf(lag) !== keyOf(lags[n - 1]));
}

/**
 * Pairs samples that come in logarithmic blocks. Each is paired with those of the last block's worth that lie
 * at one of the block's lags. The blocks' first samples are evenly spaced, and give the longer lags as usual.
 */
export class UnevenBuffer extends LagBuffer {
  /** In the order of the rows. */
  private readonly lags: number[];
  private readonly rowOf: Map<number, number>;
  private readonly recent: Float64Array[] = [];
  private readonly filled = new Set([0]);

  constructor(
    scheme: LagScheme,
    size: number,
    private readonly schedule: Schedule,
  ) {
    super(scheme, size);
    const { period } = schedule;
    const inner = innerLags(schedule);
    this.rowOf = new Map(inner.map((lag, row) => [keyOf(lag), row]));
    this.lags = [
      ...inner,
      ...(period
        ? lagsOf(scheme)
            .slice(1)
            .map((lag) => lag * period)
        : []),
    ];
  }

  override get rows(): number {
    return this.lags.length;
  }

  /** The lags that the samples so far have, or undefined while they are too few for a spectrum. */
  reportedLags(): number[] | undefined {
    const empty = this.lags.findIndex((_, row) => !this.filled.has(row));
    const lags = empty < 0 ? this.lags : this.lags.slice(0, empty);
    return lags.length < 3 ? undefined : lags;
  }

  override push(...[sample, values, pair]: Parameters<LagBuffer['push']>): void {
    const { schedule, recent, rowOf } = this;
    const { length } = schedule.offsets;
    const fill: typeof pair = (row, past, offset) => {
      this.filled.add(row);
      pair(row, past, offset);
    };
    for (let earlier = Math.max(sample - length + 1, 0); earlier < sample; earlier++) {
      const row = rowOf.get(keyOf(tickOf(schedule, sample) - tickOf(schedule, earlier)));
      if (row) fill(row, recent[earlier % length], 0);
    }
    (recent[sample % length] ??= new Float64Array(values.length)).set(values);
    if (schedule.period && sample % length === 0)
      super.push(sample / length, values, (row, past, offset) => fill(rowOf.size - 1 + row, past, offset));
  }
}

export function bufferFor(scheme: LagScheme, size: number, schedule?: Schedule): LagBuffer {
  return schedule ? new UnevenBuffer(scheme, size, schedule) : new LagBuffer(scheme, size);
}
