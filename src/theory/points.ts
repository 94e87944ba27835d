import { InputError } from '../base/input-error';
import { perPair, type PerPair } from '../model/species';
import type { TheorySettings } from '../settings/theory-parameters';
import { leastRepulsion, solveTheory } from './model';
import type { TheoryResponse } from './response';
import type { LinkFractions } from './saddle-point';
import { isMask, responseAt, type Mask } from './three-modes/response';

export interface TheoryPoint {
  k: number;
  omega: number;
  stable: boolean;
  bare: Record<'AA' | 'BB' | 'XX', number>;
  /** Absent where the point is masked. */
  S?: PerPair<number>;
  masked?: Mask;
}

export interface TheoryResult {
  potentialsAtZero: PerPair<number>;
  vMinAtZero: number;
  linkFractions?: LinkFractions;
  points: TheoryPoint[];
  warnings: string[];
}

const K_RANGE = [1e-12, 1e12];

function spectra(response: TheoryResponse, omega: number): PerPair<number> {
  return perPair((pair) => response.spectrum(pair, omega));
}

/** The potentials, and the bare and cross-linked S(k,ω) at each point. */
export function theoryAtPoints(
  settings: TheorySettings,
  at: readonly (readonly [k: number, omega: number])[],
): TheoryResult {
  const theory = solveTheory(settings);
  const points = at.map(([k, omega]): TheoryPoint => {
    if (!(k >= K_RANGE[0] && k <= K_RANGE[1]))
      throw new InputError(`k must be positive, from 1e-12 to 1e12, not ${k}.`);
    if (!Number.isFinite(omega)) throw new InputError(`ω must be a finite number, not ${omega}.`);
    const { AA, BB, XX } = spectra(responseAt(theory, k, 'bare') as TheoryResponse, omega);
    const linked = responseAt(theory, k);
    const point = { k, omega, stable: !isMask(linked), bare: { AA, BB, XX } };
    return isMask(linked) ? { ...point, masked: linked } : { ...point, S: spectra(linked, omega) };
  });
  const { potentials, linkFractions, warnings } = theory;
  return {
    potentialsAtZero: potentials,
    vMinAtZero: leastRepulsion(potentials),
    linkFractions,
    points,
    warnings,
  };
}
