import { InputError } from '../base/input-error';
import type { PerPair } from '../model/species';
import type { TheorySettings } from '../settings/theory-parameters';
import { leastRepulsion, solveTheory } from './model';
import { hasModes, modesAt, spectra, type Mask, type Mode } from './relaxation';
import type { LinkFractions } from './saddle-point';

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
    const { AA, BB, XX } = spectra(modesAt(theory, k, 'bare') as Mode[], omega);
    const modes = modesAt(theory, k);
    const point = { k, omega, stable: hasModes(modes), bare: { AA, BB, XX } };
    return hasModes(modes) ? { ...point, S: spectra(modes, omega) } : { ...point, masked: modes };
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
