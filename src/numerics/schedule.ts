import { range } from './arrays';

/** When unevenly spaced samples are taken: at these ticks from 0, and again after each period if there is one. */
export interface Schedule {
  offsets: number[];
  period?: number;
}

export function repeatingSchedule(gaps: readonly number[]): Schedule {
  const ticks = [0];
  for (const gap of gaps) ticks.push(ticks.at(-1)! + gap);
  return { offsets: ticks.slice(0, -1), period: ticks.at(-1) };
}

export function tickOf({ offsets, period = 0 }: Schedule, sample: number): number {
  return Math.floor(sample / offsets.length) * period + offsets[sample % offsets.length];
}

/** The schedule of every `stride`-th sample. */
export function thinned(schedule: Schedule, stride: number): Schedule {
  const { offsets, period } = schedule;
  if (!period) return { offsets: offsets.filter((_, n) => n % stride === 0) };
  const length = 1 + range(offsets.length).findIndex((n) => ((n + 1) * stride) % offsets.length === 0);
  return {
    offsets: range(length).map((n) => tickOf(schedule, n * stride)),
    period: tickOf(schedule, length * stride),
  };
}

/** The same schedule, with its shortest gap as the tick. */
export function inShortestGaps(schedule: Schedule): Schedule {
  const { offsets, period } = schedule;
  const gaps = range(offsets.length - (period ? 0 : 1)).map((n) => tickOf(schedule, n + 1) - offsets[n]);
  const shortest = Math.min(...gaps);
  return { offsets: offsets.map((offset) => offset / shortest), period: period && period / shortest };
}
