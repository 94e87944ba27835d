import type { PerPair } from '../model/species';
import type { TheorySettings } from '../settings/theory-parameters';
import { leastRepulsion, obstacleTo, solveTheory } from './model';
import type { LinkFractions } from './saddle-point';
import { maskedBands, softestMode, type Band, type Instability } from './stability';

export interface Solution {
  /** At k = 0, as are `vMin` and `instability`. */
  potentials: PerPair<number>;
  vMin: number;
  instability: Instability;
  bands: Band[];
  linkFractions?: LinkFractions;
  warnings: string[];
}

export interface Summary {
  settings: TheorySettings;
  /** Why there is no solution. */
  obstacle?: string;
  solution?: Solution;
}

export function summarise(settings: TheorySettings): Summary {
  const obstacle = obstacleTo(settings);
  if (obstacle) return { settings, obstacle };
  const theory = solveTheory(settings);
  const { potentials, linkFractions, warnings } = theory;
  const stability = {
    vMin: leastRepulsion(potentials),
    instability: softestMode(potentials),
    bands: maskedBands(theory),
  };
  return { settings, solution: { potentials, ...stability, linkFractions, warnings } };
}
