// Theory and data on common terms. Amplitudes are not comparable (no bare spectrum carries a
// density), so everything is divided by √(S_aa(q)·S_bb(q)), and the theory is sampled and
// transformed exactly as the data were.
import { throughWindow, type PairSpectrum, type ShellWindow, type Windowing } from '../../analysis/spectra';
import { isCrossPair, PAIR_INDICES, PAIRS, type Pair } from '../../model/species';
import { keysOf } from '../../settings/settings';
import { responseFor, type Prediction, type TheoryResponse } from '../../theory/response';
import type { System } from '../../theory/systems';

/** One of the paper's three systems, or the chain model. */
export type Curve = System | 'chains';

export interface TheoryShape {
  /** F(q,t)/S(q), at the data's lags. */
  decay: number[];
  /** S(q,ω)/S(q), at the data's frequencies. */
  lineShape: number[];
  halfWidth: number;
  /** What `decay` and `lineShape` were divided by, in the data's convention. */
  amplitude: number;
}

/** Absent for a prediction that has no answer at this q, or for this pair. */
export type TheoryShapes<Name extends string = Curve> = Partial<Record<Name, TheoryShape>>;

function amplitudeOf(response: TheoryResponse, pair: Pair): number {
  const [a, b] = PAIR_INDICES[pair].map((species) => response.correlation(PAIRS[species], 0));
  return Math.sqrt(a * b);
}

export function theoryShapes<Name extends string>(
  predictions: Record<Name, Prediction>,
  windowing: Windowing,
  shell: ShellWindow,
  pair: Pair,
): TheoryShapes<Name> {
  const transform = throughWindow(windowing, shell.window);
  const bothOrders = windowing.convention === 'dynasor' && isCrossPair(pair) ? 2 : 1;
  const shapes: TheoryShapes<Name> = {};
  for (const name of keysOf(predictions)) {
    const response = responseFor(predictions[name], pair, shell.q);
    if (!response) continue;
    const amplitude = amplitudeOf(response, pair) / bothOrders;
    const decay = windowing.time.map((time) => response.correlation(pair, time) / amplitude);
    const { spectrum, halfWidth } = transform(decay);
    shapes[name] = { decay, lineShape: spectrum, halfWidth, amplitude };
  }
  return shapes;
}

export interface Disagreement {
  /** The largest difference between the two F(q,t)/S(q), where it is, and the data's error there. */
  gap: number;
  gapTime: number;
  gapError: number;
  /** The theory's half-width over the data's, both through the window. */
  widthRatio: number;
  /** If not, the data's true width is smaller than measured. */
  resolved: boolean;
}

export function disagreement(
  time: readonly number[],
  { F, amplitude, halfWidth }: PairSpectrum,
  theory: TheoryShape,
): Disagreement {
  const gaps = F.value.map((value, n) => Math.abs(value / amplitude - theory.decay[n]));
  const gap = Math.max(...gaps);
  const at = gaps.indexOf(gap);
  return {
    gap,
    gapTime: time[at],
    gapError: F.normalisedError[at],
    widthRatio: theory.halfWidth / halfWidth.value,
    resolved: halfWidth.resolved,
  };
}
