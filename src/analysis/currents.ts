import { PAIR_INDICES, PAIRS, type Pair, type PerPair } from '../model/species';
import { range, sum } from '../numerics/arrays';
import { jackknifeError } from './block-sums';
import { errorsFor, leavingEachOut, withFewestLags } from './scatter';
import type { Spectra } from './spectra';
import { applyWeights, transformWeights } from './transform';

export const POLARISATIONS = ['longitudinal', 'transverse'] as const;
export type Polarisation = (typeof POLARISATIONS)[number];

/** `total` is the current of all the species together. */
export const CURRENT_PAIRS = [...PAIRS, 'total'] as const;
export type CurrentPair = Pair | 'total';

/** With one standard error, from the blocks of a run or from a study's replicas. */
export interface Curve {
  value: number[];
  error: number[];
}

export interface Current {
  /** At each of `time`. */
  correlation: Curve;
  /** 2∫₀^∞ C cos ωt dt, at each of `omega`. */
  spectrum: Curve;
}

export interface ShellCurrents extends Record<Polarisation, Record<CurrentPair, Current>> {
  q: number;
  vectors: number;
}

/**
 * Correlations of the current j_a(q,t) = Σ_j v_j exp(i q·r_j), along q and across it, over the same norms as F:
 * C_L = ⟨Re j_L(q,0) j_L*(q,t)⟩ / norm and C_T = ½⟨Re j_T(q,0)·j_T*(q,t)⟩ / norm.
 *
 * @example
 * currents.shells[0].transverse.total.correlation.value[0]; // kT/m, in equilibrium
 */
export interface Currents extends Omit<Spectra, 'shells'> {
  /** The half-width that the window alone gives. */
  resolution: number;
  /** The total is the sum of the pairs, each times its weight. */
  weights: PerPair<number>;
  /** Both currents at t = 0 in equilibrium: kT/m, times the species' share in the Dynasor convention. */
  equipartition: Record<CurrentPair, number>;
  shells: ShellCurrents[];
}

export function perCurrentPair<T>(make: (pair: CurrentPair) => T): Record<CurrentPair, T> {
  return Object.fromEntries(CURRENT_PAIRS.map((pair) => [pair, make(pair)])) as Record<CurrentPair, T>;
}

/** From the whole run's values, followed by the jackknife's replicas. */
function toCurve([whole, ...without]: ArrayLike<number>[]): Curve {
  const column = new Float64Array(without.length);
  const error = range(whole.length).map((n) => {
    for (let block = 0; block < column.length; block++) column[block] = without[block][n];
    return jackknifeError(column);
  });
  return { value: Array.from(whole), error };
}

/** What turns a correlation, followed by the jackknife's replicas of it, into a current. */
export function currentMaker({
  time,
  omega,
  taper,
}: Pick<Currents, 'time' | 'omega' | 'taper'>): (replicas: Float64Array[]) => Current {
  const weights = omega.map((frequency) => transformWeights(time, frequency, taper, time.at(-1)!));
  return (replicas) => ({
    correlation: toCurve(replicas),
    spectrum: toCurve(replicas.map((values) => weights.map((row) => applyWeights(row, values)))),
  });
}

export function combineCurrents(all: Currents[]): Currents {
  const shortest = withFewestLags(all);
  const toCurrent = currentMaker(shortest);
  const shells = shortest.shells.map(({ q, vectors }, n) => {
    const [longitudinal, transverse] = POLARISATIONS.map((part) =>
      perCurrentPair((pair) =>
        toCurrent(leavingEachOut(all.map((own) => own.shells[n][part][pair].correlation.value))),
      ),
    );
    return { q, vectors, longitudinal, transverse };
  });
  return { ...shortest, shells, replicas: all.length };
}

/** Whether, in this shell, the window's last quarter holds little but noise above a tenth of C(0). */
export function hasDecayed({ time, shells, replicas }: Currents, shell: number): boolean {
  const noise = errorsFor(3, { replicas });
  const late = range(time.length).filter((n) => time[n] >= 0.75 * time.at(-1)!);
  return POLARISATIONS.every((part) => {
    const { value, error } = shells[shell][part].total.correlation;
    return (
      late.filter((n) => Math.abs(value[n]) > 0.1 * value[0] + noise * error[n]).length <= late.length / 4
    );
  });
}

/** A taper that spans this phase, eight periods, leaks little of the peak of S into its wings. */
const CLEAN_PHASE = 16 * Math.PI;
/** With a fixed window, S is trusted out to this many half-widths. */
const CLEAN_WIDTHS = 3;
/** Frequencies stay this factor away from the currents' resolution, and from 1/Δt of the density. */
const MARGIN = 3;

/**
 * ω²S(q,ω)/q², which the continuity equation makes the longitudinal spectrum. It is given only where both
 * windows and the density's sampling resolve it, and where it stands above its noise. The total's error is
 * an upper bound.
 */
export function fromDensity(
  currents: Currents,
  { omega, time, taper, shells }: Spectra,
  shell: number,
  pair: CurrentPair,
): Curve & { omega: number[] } {
  const { q, window, pairs } = shells[shell];
  const weightOf = (part: Pair): number =>
    pair === 'total' ? currents.weights[part] : Number(part === pair);
  const parts = PAIRS.filter(weightOf);
  const widths = parts.flatMap((part) =>
    PAIR_INDICES[part].map((species) => pairs[PAIRS[species]].halfWidth),
  );
  const isClean = (frequency: number): boolean =>
    taper === 'adaptive'
      ? widths.every(({ resolved }) => resolved) || frequency * window >= CLEAN_PHASE
      : widths.every(({ resolved, value }) => resolved && frequency <= CLEAN_WIDTHS * value);
  const [value, error] = (['value', 'error'] as const).map((field) =>
    omega.map(
      (frequency, n) =>
        (frequency / q) ** 2 * sum(parts.map((part) => weightOf(part) * pairs[part].S[field][n])),
    ),
  );
  const noise = errorsFor(2, currents);
  const rows = range(omega.length).filter(
    (n) =>
      omega[n] > MARGIN * currents.resolution &&
      MARGIN * omega[n] * time[1] <= 1 &&
      isClean(omega[n]) &&
      Math.abs(value[n]) > noise * error[n],
  );
  const kept = (values: number[]): number[] => rows.map((n) => values[n]);
  return { omega: kept(omega), value: kept(value), error: kept(error) };
}
