// Intensities that stand for no measurement.
import { range } from '../../numerics/arrays';
import { formatCount } from '../../base/decimal';
import type { ReadCurve } from './reading';

/** DAVE and MSlice mask with −1e20 and −1e30. The margin is for single precision. */
const HUGE = 0.99999e20;
/** How many times larger than all else a huge value must be, so that data in small units stay. */
const APART = 1e3;

/** Equal in single precision, in which many programs hold their data. */
const isSame = (value: number, fill: number): boolean => Math.fround(value) === Math.fround(fill);

/** The huge values that the data do not lead up to. */
function unmistakableFills(values: number[]): number[] {
  const huge = [...new Set(values.filter((value) => Math.abs(value) >= HUGE))];
  const largest = values.reduce(
    (most, value) => (Math.abs(value) < HUGE ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  return huge.length <= 4 ? huge.filter((value) => Math.abs(value) > APART * largest) : [];
}

export function withoutFills(
  curves: ReadCurve[],
  declared: number[],
): { curves: ReadCurve[]; notes: string[] } {
  const values = curves.flatMap(({ intensity }) => intensity);
  const fills = [...declared, ...unmistakableFills(values)].filter(
    (fill, n, all) => all.findIndex((other) => isSame(other, fill)) === n,
  );
  if (fills.length === 0) return { curves, notes: [] };
  const notes = fills.map((fill) => {
    const count = values.filter((value) => isSame(value, fill)).length;
    const text = Math.abs(fill) < HUGE ? fill : Number(fill.toPrecision(6)).toExponential();
    return count
      ? `${formatCount(count)} points with the fill value ${text} were left out.`
      : `No point has the fill value ${text}.`;
  });
  const without = (curve: ReadCurve): ReadCurve => {
    const { x, intensity, error } = curve;
    const kept = range(x.length).filter((n) => !fills.some((fill) => isSame(intensity[n], fill)));
    const pick = (all: number[]): number[] => kept.map((n) => all[n]);
    return { ...curve, x: pick(x), intensity: pick(intensity), error: error && pick(error) };
  };
  return { curves: curves.map(without), notes };
}

/** Names a repeated lowest or highest value that lies far from all the others. */
export function suspectFillNote(curves: ReadCurve[]): string | false {
  const values = Float64Array.from(curves.flatMap(({ intensity }) => intensity)).sort();
  for (const suspect of [values[0], values.at(-1)!]) {
    const others = values.filter((value) => value !== suspect);
    const count = values.length - others.length;
    if (others.length < 3 || suspect === 0) continue;
    const [low, high] = [others[0], others.at(-1)!];
    const gap = Math.max(low - suspect, suspect - high);
    const isCustomary = /^-?9{3,}(\.9+)?$/.test(String(suspect));
    // Noise scatters below zero without a gap, so a lone negative value far under it is no measurement.
    const isUnderAll = suspect < 0 && Number.isInteger(suspect) && low > suspect / 10;
    const isFar = gap > 3 * (high - low) || isUnderAll;
    if (
      isCustomary
        ? isFar || (count >= 3 && gap > 0.1 * Math.abs(suspect))
        : isFar && count >= 3 && new Set(others).size > 3
    )
      return `The intensity ${suspect} stands at ${formatCount(count)} of the points, far from the others, and was read as data. If it marks missing points, declare it as a fill value.`;
  }
  return false;
}
