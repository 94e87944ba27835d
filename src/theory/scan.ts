import { perPair, type PerPair } from '../model/species';
import { turned } from '../settings/knobs';
import type { Settings } from '../settings/settings';
import type { TheorySettings } from '../settings/theory-parameters';
import { leastRepulsion, obstacleTo, solveTheory } from './model';
import type { LinkFractions } from './saddle-point';

export interface ScanPoint {
  /** NaN, as is `vMin`, where the model has no answer. */
  potentials: PerPair<number>;
  vMin: number;
  linkFractions?: LinkFractions;
  /** Whether the parameters are inside the model's range. */
  inRange: boolean;
}

const NO_ANSWER: ScanPoint = { potentials: perPair(() => NaN), vMin: NaN, inRange: false };

/** The potentials as one parameter, or k, takes each of `values`. */
export function scanPotentials(
  base: TheorySettings,
  against: Settings['against'],
  values: readonly number[],
): ScanPoint[] {
  return values.map((value) => {
    const change =
      against === 'k'
        ? {}
        : against === 'links'
          ? { epsilon: value, muA: value, muB: value }
          : turned(against, value);
    const settings = { ...base, ...change };
    if (obstacleTo(settings)) return NO_ANSWER;
    const theory = solveTheory(settings);
    const k = against === 'k' ? value : 0;
    if (k >= theory.kLimit) return NO_ANSWER;
    const potentials = theory.potentialsAt(k);
    return {
      potentials,
      vMin: leastRepulsion(potentials),
      linkFractions: theory.linkFractions,
      inRange: theory.warnings.length === 0,
    };
  });
}
