import type { PerPair } from '../model/species';
import { keysOfKnob } from '../settings/knobs';
import type { TheorySettings } from '../settings/theory-parameters';
import { coupledVolume } from './binding';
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
  /** Whether a small change of ε, or of μ, leaves the potentials and the links as they are. */
  saturated: Record<'epsilon' | 'mu', boolean>;
  warnings: string[];
}

export interface Summary {
  settings: TheorySettings;
  /** Why there is no solution. */
  obstacle?: string;
  solution?: Solution;
  /** Of a coupled mixture: the volume in which one end binds, in σ³, and the `full` model's links. */
  bindingVolume?: number;
  predictedLinks?: LinkFractions;
}

/** Raising or lowering an advantage by 1 must change a share, or W against v + |W|, by at least this. */
const NOTICEABLE = 0.01;

function isSaturated(settings: TheorySettings, knob: 'epsilon' | 'mu'): boolean {
  const [below, above] = [-1, 1].map((shift) =>
    solveTheory({
      ...settings,
      ...Object.fromEntries(keysOfKnob(knob).map((key) => [key, settings[key] + shift])),
    }),
  );
  const change = (a: object = {}, b: object = {}): number =>
    Math.max(0, ...Object.values(a).map((value, n) => Math.abs(value - Object.values(b)[n])));
  const size = settings.v + Math.max(...Object.values(above.potentials).map(Math.abs));
  return (
    change(below.potentials, above.potentials) <= NOTICEABLE * size &&
    change(below.linkFractions, above.linkFractions) <= NOTICEABLE
  );
}

export function summarise(settings: TheorySettings): Summary {
  const coupling = settings.coupled && {
    bindingVolume: coupledVolume(settings),
    predictedLinks: solveTheory({ ...settings, model: 'full' }).linkFractions,
  };
  const obstacle = obstacleTo(settings);
  if (obstacle) return { settings, obstacle, ...coupling };
  const theory = solveTheory(settings);
  const { potentials, linkFractions, warnings } = theory;
  const stability = {
    vMin: leastRepulsion(potentials),
    instability: softestMode(potentials),
    bands: maskedBands(theory),
  };
  const saturated = { epsilon: isSaturated(settings, 'epsilon'), mu: isSaturated(settings, 'mu') };
  return {
    settings,
    ...coupling,
    solution: { potentials, ...stability, linkFractions, saturated, warnings },
  };
}
