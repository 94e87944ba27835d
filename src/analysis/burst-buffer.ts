// Currents ring, so their samples must lie close, and a run can afford those only in bursts. A burst opens
// with a few time origins, and follows each of them through every lag.
import { range } from '../numerics/arrays';
import { fixedWindow, LagBuffer, lagsOf } from './lag-buffer';

/** In samples: every one up to 64, then 32 to an octave up to 1,024. */
export const BURST_LAGS = lagsOf({ levels: 5, points: 64, bursts: false });
/** Origins lie as far apart as the last lags do, so that they share those samples. */
const ORIGIN_GAP = 16;
const ORIGINS = 16;
export const BURST_PERIOD = 4096;
const BURST_LENGTH = ORIGINS * ORIGIN_GAP + BURST_LAGS.at(-1)!;

const ROW_OF = new Map(BURST_LAGS.map((lag, row) => [lag, row]));
const IS_TAKEN = new Uint8Array(BURST_PERIOD);
for (const origin of range(ORIGINS)) for (const lag of BURST_LAGS) IS_TAKEN[origin * ORIGIN_GAP + lag] = 1;

export function isOrigin(sample: number): boolean {
  return sample % ORIGIN_GAP === 0 && sample % BURST_PERIOD < ORIGINS * ORIGIN_GAP;
}

/** A sample's number with the pauses between bursts left out. */
export function withoutPauses(sample: number): number {
  return Math.floor(sample / BURST_PERIOD) * BURST_LENGTH + (sample % BURST_PERIOD);
}

/** The first sample from `sample` on that a burst takes. */
export function nextInBurst(sample: number): number {
  let next = sample;
  while (!IS_TAKEN[next % BURST_PERIOD]) next++;
  return next;
}

/** Keeps the origins of the present burst, and pairs each sample with them. */
export class BurstBuffer extends LagBuffer {
  constructor(size: number) {
    super(fixedWindow(ORIGINS), size);
  }

  override get rows(): number {
    return BURST_LAGS.length;
  }

  override push(...[sample, values, pair]: Parameters<LagBuffer['push']>): void {
    const origins = (this.rings[0] ??= this.emptyRing());
    origins.samples.forEach((origin, slot) => {
      const row = ROW_OF.get(sample - origin);
      if (row) pair(row, origins.values, slot * values.length);
    });
    if (!isOrigin(sample)) return;
    const slot = (sample % BURST_PERIOD) / ORIGIN_GAP;
    origins.values.set(values, slot * values.length);
    origins.samples[slot] = sample;
  }
}
