import { PAIRS } from '../model/species';
import type { TheorySettings } from '../settings/theory-parameters';
import type { Prediction } from './response';
import { obstacleFor, solveFor, type System, type Variant } from './systems';
import { threeModePrediction } from './three-modes/response';

/** The field theory's prediction for one system. */
export function predict(variant: Variant): Prediction {
  const obstacle = obstacleFor(variant);
  if (obstacle) return { pairs: PAIRS, at: () => undefined, obstacle, warnings: [] };
  return threeModePrediction(solveFor(variant), variant.system);
}

export function predictSystems(settings: TheorySettings): Record<System, Prediction> {
  const of = (system: System): Prediction => predict({ settings, system });
  return { bare: of('bare'), repulsion: of('repulsion'), linked: of('linked') };
}
