import { InputError } from '../base/input-error';
import { perPair, type PerPair } from '../model/species';
import type { TheorySettings } from '../settings/theory-parameters';
import { leastRepulsion, solveTheory } from './model';
import type { TheoryResponse } from './response';
import type { LinkFractions } from './saddle-point';
import { isMask, responseAt, type Mask } from './three-modes/response';

/** S(k,ω) = ∫ F(k,t) exp(iωt) dt at one point, in the paper's units. It is not divided by a density or by S(k). */
export interface TheoryPoint {
  k: number;
  omega: number;
  /** Whether the cross-linked system has a spectrum at this k. If not, `masked` says why. */
  stable: boolean;
  /** S₀ of each species alone. */
  bare: Record<'AA' | 'BB' | 'XX', number>;
  /** The matrix [diag(1/S₀) + W + v·I]⁻¹. Absent where the point is masked. */
  S?: PerPair<number>;
  masked?: Mask;
}

/**
 * The paper's field theory at one set of parameters.
 *
 * @example
 * theory({ epsilon: 3 }, [[0.5, 0]]).points[0].S?.AB; // S_AB at k = 0.5 and ω = 0
 */
export interface TheoryResult {
  /** W_ab = −∂²F/∂c_a∂c_b at k = 0, where F is the free energy of linking and c are the three densities. */
  potentialsAtZero: PerPair<number>;
  /** Minus the lowest eigenvalue of that W. With less repulsion v, long waves collapse. */
  vMinAtZero: number;
  /** The shares of all linkers in each state, which sum to 1. Only the `full` model has them. */
  linkFractions?: LinkFractions;
  /** In the order in which they were asked for. */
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
