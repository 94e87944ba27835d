import { toRheology, type Rheology } from '../../analysis/rheology';
import { STRESS_EVERY, StressCorrelation } from '../../analysis/stress-correlation';
import { InputError } from '../../base/input-error';
import { volumeOf, type Shape } from '../../model/shape';
import type { Settings } from '../../settings/settings';
import { Simulation } from '../../simulation/simulation';
import { rheologyCaveats } from './caveats';
import { drive, type ExperimentOptions, type OnBuilt } from './experiment';

export interface RheologyOptions extends ExperimentOptions {
  /** How many steps are measured, after those that `discard` leaves out. */
  steps: number;
}

export interface RheologyResult extends Rheology {
  /** The steps before measuring began. */
  waited: number;
  warnings: string[];
}

/** Enough for the first ten lags. */
export const FEWEST_STEPS = 500;

function warningsOf(settings: Settings, { box, tilt }: Shape): string[] {
  const warnings = rheologyCaveats(settings);
  if (settings.protocol !== 'hand') warnings.push('G(t) is measured at rest, so the protocol was left out.');
  if (tilt || box.some((edge) => Math.abs(edge / box[0] - 1) > 1e-3))
    warnings.push(
      'The box is not a cube. If it was strained, any stress that is left shows as a plateau in G(t).',
    );
  return warnings;
}

/** G(t) and what follows from it, and nothing else. The simulation is returned in its final state. */
export function measureRheology(
  settings: Settings,
  { steps, from, onProgress }: RheologyOptions,
  onBuilt?: OnBuilt,
): { result: RheologyResult; simulation: Simulation } {
  if (!Number.isSafeInteger(steps) || steps < FEWEST_STEPS)
    throw new InputError(`steps must be a whole number, ${FEWEST_STEPS} or more, not ${steps}.`);
  const simulation = new Simulation({ ...settings, protocol: 'hand' }, { from });
  onBuilt?.(simulation);
  const correlation = new StressCorrelation();
  let samples = 0;
  const sampler = {
    get nextStep() {
      return settings.discard + STRESS_EVERY * (samples + 1);
    },
    sample: () => correlation.add(samples++, simulation.stress),
  };
  drive(simulation, settings.discard + steps, sampler, onProgress);
  const { shape } = simulation.engine;
  const rheology = toRheology(correlation, samples, STRESS_EVERY * settings.timestep, volumeOf(shape))!;
  return {
    result: { ...rheology, waited: settings.discard, warnings: warningsOf(settings, shape) },
    simulation,
  };
}
