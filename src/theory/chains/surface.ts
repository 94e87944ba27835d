// ln S is smooth in ln k and ln ω, so a surface is computed on a coarse lattice and interpolated.
import { range } from '../../numerics/arrays';
import { whereRisingTo } from '../../numerics/solve';
import { spline } from '../../numerics/spline';

/** One species at one q: S(q), F/F(0), and the transform of that. */
export interface Line {
  amplitude(): number;
  decay(time: number): number;
  shape(omega: number): number;
}

/** Frequencies below this are left to `shape` itself, since a lattice cannot reach 0. */
const LOWEST = 1e-6;
/** Above this frequency the stiffest modes ring faster than the model's times can follow, so the line is smoothed. */
const RINGING = 4.5;

/** The lattice has a point at each whole level: a few to a decade, and more at the bonds’ peak in k and where inertia shapes the line. */
const levelOfK = (k: number): number => 5 * Math.log10(k) + 1.3 * k;
const levelOfOmega = (omega: number): number =>
  4 * Math.log10(omega) + 12 * Math.log10((omega + 0.3) / (omega + 10));

function latticeOver(
  values: readonly number[],
  levelOf: (value: number) => number,
): { points: number[]; places: number[] } {
  const levels = values.map((value) => levelOf(Math.abs(value)));
  const reached = levels.filter((level) => level >= levelOf(LOWEST));
  const first = Math.floor(Math.min(...reached)) - 1;
  const points = range(Math.ceil(Math.max(...reached)) + 2 - first).map((n) =>
    whereRisingTo(levelOf, first + n),
  );
  return { points, places: levels.map((level) => level - first) };
}

/** Inertia makes the tail fall as ω⁻⁴. It is smoothed against that law, and follows it where it is lost in the noise. */
function logarithmsOfLine(omega: number[], values: number[]): number[] {
  const levelled = values.map((value, n) => value * omega[n] ** 4);
  const around = (n: number, reach: number): number =>
    (levelled[n - reach] ?? levelled[n]) + (levelled[n + reach] ?? levelled[n]);
  let last = Number.MIN_VALUE;
  return omega.map((frequency, n) => {
    const level = frequency < RINGING ? levelled[n] : (3 * levelled[n] + 2 * around(n, 1) + around(n, 2)) / 9;
    last = level > 0 ? level : last;
    return Math.log(last) - 4 * Math.log(frequency);
  });
}

/** Writes S(k,ω) to `out`, with k running fastest. */
export function fillFromLattice(
  lineAt: (q: number) => Line,
  k: readonly number[],
  omega: readonly number[],
  out: Float64Array,
): void {
  const [columns, rows] = [latticeOver(k, levelOfK), latticeOver(omega, levelOfOmega)];
  const lattice = columns.points.map((q) => {
    const { amplitude, shape } = lineAt(q);
    const along = spline(logarithmsOfLine(rows.points, rows.points.map(shape)));
    const height = Math.log(amplitude());
    return rows.places.map(
      (place, row) => height + (place >= 0 ? along(place) : Math.log(shape(omega[row]))),
    );
  });
  for (let row = 0; row < omega.length; row++) {
    const across = spline(lattice.map((column) => column[row]));
    for (let column = 0; column < k.length; column++)
      out[row * k.length + column] = Math.exp(across(columns.places[column]));
  }
}
