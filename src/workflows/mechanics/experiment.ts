// What the experiments that drive a simulation directly have in common.
import type { Configuration } from '../../model/configuration';
import { DEFAULTS, type Settings } from '../../settings/settings';
import type { Simulation } from '../../simulation/simulation';

export interface ExperimentOptions {
  /** The state to start from. Otherwise a start is built from the settings. */
  from?: Configuration;
  /** Is called every thousand steps. */
  onProgress?(step: number, total: number): void;
}

/** Is called with the simulation before its first step. */
export type OnBuilt = (simulation: Simulation) => void;

const PROGRESS_EVERY = 1000;

/** The steps before an experiment: those given, or else none for a state, and enough for a new gel to form. */
export function stepsBefore(
  key: 'discard' | 'deformAfter',
  given: Partial<Settings>,
  from: Configuration | undefined,
): number {
  return given[key] ?? (from ? 0 : DEFAULTS.deformAfter);
}

/** Runs to the step `total`, and calls `sample` at each step that `nextStep` names. */
export function drive(
  simulation: Simulation,
  total: number,
  sampler: { readonly nextStep: number; sample(): void },
  onProgress: ExperimentOptions['onProgress'],
): void {
  while (simulation.step < total) {
    const [{ step }, { nextStep }] = [simulation, sampler];
    const end = Math.min(total, nextStep, step + PROGRESS_EVERY - (step % PROGRESS_EVERY));
    simulation.measuresStress = end === nextStep;
    simulation.advance(end - step);
    if (end === nextStep) sampler.sample();
    if (end % PROGRESS_EVERY === 0) onProgress?.(end, total);
  }
}
