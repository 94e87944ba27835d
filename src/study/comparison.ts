// Theory and data on common terms. Amplitudes are not comparable (no bare spectrum carries a
// density), so everything is divided by √(S_aa(q)·S_bb(q)), and the theory is sampled and
// transformed exactly as the data were.
import { throughWindow, type ShellSpectra, type Spectra } from '../analysis/spectra';
import { sampledHalfWidth } from '../analysis/transform';
import { isCrossPair, PAIR_INDICES, PAIRS, type Pair } from '../numerics/species';
import type { Theory } from '../theory/model';
import { correlation, hasModes, modesAt, type Mode, type System } from '../theory/relaxation';

export const SYSTEMS: readonly System[] = ['bare', 'repulsion', 'linked'];

export interface TheoryShape {
  /** F(q,t)/S(q), at the data's lags. */
  decay: number[];
  /** S(q,ω)/S(q), at the data's frequencies. */
  lineShape: number[];
  halfWidth: number;
  /** What `decay` and `lineShape` were divided by, in the data's convention. */
  amplitude: number;
}

/** Absent for a system that is masked at this q. */
export type TheoryShapes = Partial<Record<System, TheoryShape>>;

export function amplitudeOf(modes: Mode[], pair: Pair): number {
  const [a, b] = PAIR_INDICES[pair].map((species) => correlation(modes, PAIRS[species], 0));
  return Math.sqrt(a * b);
}

export function theoryShapes(
  theory: Theory,
  spectra: Spectra,
  shell: ShellSpectra,
  pair: Pair,
): TheoryShapes {
  const transform = throughWindow(spectra, shell);
  const bothOrders = spectra.convention === 'dynasor' && isCrossPair(pair) ? 2 : 1;
  const shapes: TheoryShapes = {};
  for (const system of SYSTEMS) {
    const modes = modesAt(theory, shell.q, system);
    if (!hasModes(modes)) continue;
    const amplitude = amplitudeOf(modes, pair) / bothOrders;
    const decayAt = (time: number): number => correlation(modes, pair, time) / amplitude;
    const lineShape = transform(decayAt);
    shapes[system] = {
      decay: spectra.time.map(decayAt),
      lineShape,
      halfWidth: sampledHalfWidth(spectra.omega, lineShape),
      amplitude,
    };
  }
  return shapes;
}
