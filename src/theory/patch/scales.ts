// How large a patch is, and how fast its clock runs.
import { range } from '../../numerics/arrays';

/** 1, 3, 10, 30 and so on, from 10⁻⁸ to 3·10¹². */
const LADDER = range(42).map((n) => Number(`${n % 2 ? 3 : 1}e${Math.floor(n / 2) - 8}`));

/** A new patch is the smallest with `fresh` ripples across it. An old one is kept from `least` to `most`. */
const RIPPLES = { fresh: 2.6, least: 1.8, most: 11 };
/** The same for the number of decay times in a duration. */
const DECAYS = { fresh: 2.5, least: 1.5, most: 20 };

/** `holds` says whether a scale has room for so many. */
function chooseScale(
  { fresh, least, most }: typeof RIPPLES,
  holds: (scale: number, count: number) => boolean,
  kept?: number,
): number {
  if (kept && holds(kept, least) && !holds(kept, most)) return kept;
  return LADDER.find((scale) => holds(scale, fresh)) ?? LADDER.at(-1)!;
}

export function ripplesIn(length: number, k: number): number {
  return (length * k) / (2 * Math.PI);
}

export function lengthFor(k: number, kept?: number): number {
  return chooseScale(RIPPLES, (length, count) => ripplesIn(length, k) >= count, kept);
}

/** The decay time is that in which F falls to 1/e of its start. */
export function durationFor(correlation: (time: number) => number, kept?: number): number {
  const level = correlation(0) / Math.E;
  return chooseScale(DECAYS, (duration, count) => correlation(duration / count) <= level, kept);
}
