import { range } from '../numerics/arrays';
import { isCrossPair, PAIR_INDICES, perPair, type Pair, type PerPair } from '../model/species';
import type { AnalysisSettings } from '../settings/analysis-parameters';
import { jackknifeError } from './block-sums';
import { leavingEachOut, withFewestLags, type Replicated } from './scatter';
import {
  applyWeights,
  evenFrequencies,
  logFrequencies,
  resolution,
  sampledHalfWidth,
  transformWeights,
  type Taper,
} from './transform';

/** Three lists of one length: that of the spectra's `time` for F, and of their `omega` for S. */
export interface Series {
  value: number[];
  /** One standard error, from the blocks of a run or from a study's replicas. */
  error: number[];
  /** The same for the value over the pair's `amplitude`, which is smaller where their noise cancels. */
  normalisedError: number[];
}

export interface PairSpectrum {
  /** F_ab(q,t) = ⟨Re ρ_a(q,0) ρ_b*(q,t)⟩ / norm, where ρ_a(q,t) = Σ_j exp(i q·r_j). */
  F: Series;
  /** S_ab(q,ω) = 2∫₀^∞ F_ab cos ωt dt, through the window. Its integral ∫S dω/2π over all ω is F(q,0). */
  S: Series;
  /** √(F_aa(0)·F_bb(0)): S(q) itself for a = b. */
  amplitude: number;
  /**
   * The ω at which S has fallen to half of S(q,0); NaN for a cross pair. It is not `resolved` where F has not
   * decayed inside the window: the width is then the window's.
   */
  halfWidth: { value: number; error: number; resolved: boolean };
}

/** Averages over wave vectors of about one length. */
export interface ShellSpectra {
  /** Their mean length, and how many there are. */
  q: number;
  vectors: number;
  /** The longest lag in this shell's transform, and the half-width that this window alone gives. */
  window: number;
  resolution: number;
  pairs: PerPair<PairSpectrum>;
}

/**
 * The density correlations of a run, in time and in frequency, for the pairs AA, BB, XX, AB, AX and BX.
 *
 * @example
 * const { F, amplitude } = spectra.shells[0].pairs.AA;
 * const decay = F.value.map((value) => value / amplitude); // F/F(0) at each of spectra.time
 */
export interface Spectra extends Replicated {
  /**
   * `species`: the norm is √(N_a N_b), and a cross pair is the mean of ab and ba.
   * `dynasor`: the norm is the number of all particles, and a cross pair is their sum.
   */
  convention: AnalysisSettings['convention'];
  /** How F is faded out before it is transformed. */
  taper: Taper;
  /** The time over which the averages were taken. */
  duration: number;
  /** The lags of F and the angular frequencies of S. Both start at 0, and need not be evenly spaced. */
  time: number[];
  omega: number[];
  shells: ShellSpectra[];
}

export type Windowing = Pick<Spectra, 'convention' | 'taper' | 'time' | 'omega'>;
export type ShellWindow = Pick<ShellSpectra, 'q' | 'window'>;

export type Transform = (correlation: ArrayLike<number>) => { spectrum: number[]; halfWidth: number };

/** Transforms an F that is sampled at the data's lags. Models go through it exactly as the data do. */
export function throughWindow({ omega, time, taper }: Windowing, window: number): Transform {
  const weightsAt = (grid: number[]): Float64Array[] =>
    grid.map((frequency) => transformWeights(time, frequency, taper, window));
  const weights = weightsAt(omega);
  // The even grid is too coarse to read a narrow width from.
  const fine = taper === 'adaptive' ? undefined : logFrequencies(time);
  const fineWeights = fine && weightsAt(fine);
  return (correlation) => {
    const apply = (rows: Float64Array[]): number[] => rows.map((row) => applyWeights(row, correlation));
    const spectrum = apply(weights);
    return {
      spectrum,
      halfWidth: sampledHalfWidth(fine ?? omega, fineWeights ? apply(fineWeights) : spectrum),
    };
  };
}

/** F(t) of each pair in one shell: the whole run first, then the jackknife's replicas. */
export type ShellReplicas = PerPair<Float64Array[]>;

/** A shell's window is this many times the lag at which its F falls to `NEGLIGIBLE`, if the run allows. */
const WINDOW_FACTOR = 8;
const NEGLIGIBLE = 0.05;
/** A width is resolved if F falls to `DECAYED` in the first third of the window. */
const DECAYED = 0.1;
const DIAGONAL = ['AA', 'BB', 'XX'] as const;

function decayTime(time: number[], correlation: Float64Array | number[], share: number): number {
  return time[correlation.findIndex((value) => value <= share * correlation[0])] ?? Infinity;
}

export function isResolved(
  halfWidth: number,
  time: number[],
  correlation: Float64Array | number[],
  window: number,
): boolean {
  return Number.isFinite(halfWidth) && decayTime(time, correlation, DECAYED) <= window / 3;
}

/** Lags far beyond the decay hold only noise. */
function adaptedWindow(time: number[], replicas: ShellReplicas): number {
  const slowest = Math.max(...DIAGONAL.map((pair) => decayTime(time, replicas[pair][0], NEGLIGIBLE)));
  return Math.min(2 ** Math.ceil(Math.log2(WINDOW_FACTOR * Math.max(slowest, time[1]))), time.at(-1)!);
}

function toSeries([whole, ...without]: ArrayLike<number>[], [, ...amplitudes]: number[]): Series {
  const column = new Float64Array(without.length);
  const errorAt = (n: number, normalised: boolean): number => {
    for (let block = 0; block < column.length; block++)
      column[block] = without[block][n] / (normalised ? amplitudes[block] : 1);
    return jackknifeError(column);
  };
  const value = Array.from(whole);
  return {
    value,
    error: value.map((_, n) => errorAt(n, false)),
    normalisedError: value.map((_, n) => errorAt(n, true)),
  };
}

function amplitudesOf(replicas: ShellReplicas, pair: Pair): number[] {
  const [first, second] = PAIR_INDICES[pair].map((species) => replicas[DIAGONAL[species]]);
  return range(first.length).map((n) => Math.sqrt(first[n][0] * second[n][0]));
}

/** Transforms each shell's correlations, and gives everything its error bar. */
export function toSpectra(
  header: Pick<Spectra, 'convention' | 'taper' | 'duration' | 'time' | 'replicas'>,
  shells: readonly Pick<ShellSpectra, 'q' | 'vectors'>[],
  replicasOf: (shell: number) => ShellReplicas,
): Spectra {
  const { taper, time } = header;
  const omega = taper === 'adaptive' ? logFrequencies(time) : evenFrequencies(time);
  const transforms = new Map<number, Transform>();
  const transformShell = ({ q, vectors }: (typeof shells)[number], n: number): ShellSpectra => {
    const replicas = replicasOf(n);
    const window = taper === 'adaptive' ? adaptedWindow(time, replicas) : time.at(-1)!;
    const transform = transforms.get(window) ?? throughWindow({ ...header, omega }, window);
    transforms.set(window, transform);
    const pairs = perPair((pair): PairSpectrum => {
      const transformed = replicas[pair].map(transform);
      const amplitudes = amplitudesOf(replicas, pair);
      const [value, ...without] = transformed.map(({ halfWidth }) => (isCrossPair(pair) ? NaN : halfWidth));
      const resolved = isResolved(value, time, replicas[pair][0], window);
      return {
        F: toSeries(replicas[pair], amplitudes),
        S: toSeries(
          transformed.map(({ spectrum }) => spectrum),
          amplitudes,
        ),
        amplitude: amplitudes[0],
        halfWidth: { value, error: jackknifeError(without), resolved },
      };
    });
    return { q, vectors, window, resolution: resolution(taper, window), pairs };
  };
  return { ...header, omega, shells: shells.map(transformShell) };
}

/** Only F is averaged. Windows, S, amplitudes and half-widths follow from its mean, with a jackknife over the replicas. */
export function combineSpectra(all: Spectra[]): Spectra {
  const { convention, taper, duration, time, shells } = withFewestLags(all);
  return toSpectra({ convention, taper, duration, time, replicas: all.length }, shells, (shell) =>
    perPair((pair) => leavingEachOut(all.map((own) => own.shells[shell].pairs[pair].F.value))),
  );
}
