// A table with a row for each q and energy.
import { range } from '../../numerics/arrays';
import { roundTo } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { headedByAngles, listed, placed } from './heads';
import type { ReadCurve } from './reading';
import { sweepsOf } from './sweeps';

export interface Curves {
  curves: ReadCurve[];
  qQuestion?: string;
  notes: string[];
}

const DRIFTING =
  'q changes along each spectrum, as in constant-angle data, which must be binned to constant q';

function rowsOf({ x, intensity, error, correlation }: ReadCurve, rows: number[], label: string): ReadCurve {
  const pick = (values: number[]): number[] => rows.map((row) => values[row]);
  return { label, x: pick(x), intensity: pick(intensity), error: error && pick(error), correlation };
}

function groupedBy(values: number[]): [value: number, rows: number[]][] {
  const groups = new Map<number, number[]>();
  values.forEach((value, row) => groups.get(value)?.push(row) ?? groups.set(value, [row]));
  return [...groups];
}

/** The sweeps of x as curves with no q, if q changes along most of them. */
function drifting(all: ReadCurve, qs: number[]): Curves | undefined {
  const sweeps = sweepsOf(all.x).map(({ start, end }) => range(end - start).map((n) => start + n));
  const counts = sweeps.map((rows) => new Set(rows.map((row) => qs[row]).filter(Number.isFinite)).size);
  if (2 * counts.filter((count) => count > (sweeps.length > 1 ? 1 : 2)).length <= sweeps.length)
    return undefined;
  const elastic = sweeps.map((rows) =>
    roundTo(qs[rows.reduce((best, row) => (Math.abs(all.x[row]) < Math.abs(all.x[best]) ? row : best))], 5),
  );
  return {
    curves: sweeps.map((rows, n) => rowsOf(all, rows, `spectrum ${n + 1}`)),
    qQuestion: `${DRIFTING}. To neglect the change, name one q for each; nearest to zero energy it is ${listed(elastic)}.`,
    notes: [],
  };
}

/** `all` holds every row of the table. */
export function curvesByQ(all: ReadCurve, qs: number[]): Curves {
  const drift = drifting(all, qs);
  if (drift) return drift;
  const groups = groupedBy(qs);
  if (groups.length > 10 && 2 * groups.length > qs.length)
    throw new InputError(`Few rows share a value of q. It seems that ${DRIFTING}.`);
  // Rows with no q stay as points that are not usable, so that they are counted.
  const usable = { ...all, x: all.x.map((value, row) => (Number.isNaN(qs[row]) ? NaN : value)) };
  return { curves: groups.map(([q, rows]) => ({ ...rowsOf(usable, rows, `q = ${q}`), q })), notes: [] };
}

export function curvesByAngle(all: ReadCurve, angles: number[]): Curves {
  const groups = groupedBy(angles).filter(([angle]) => !Number.isNaN(angle));
  const heads = headedByAngles(groups.map(([angle]) => angle));
  const curves = groups.map(([angle, rows]) => rowsOf(all, rows, `2θ = ${angle}°`));
  const notes = angles.some(Number.isNaN) ? ['Rows with no angle were left out.'] : [];
  return { curves: placed(curves, heads), qQuestion: heads.qQuestion, notes };
}
