// Whole results and LAMMPS files, for the page and the command line alike.
import { lammpsJob, type Job } from '../../formats/lammps/job';
import { CONVENTIONS, provenanceOf } from '../../formats/provenance';
import { logSpace } from '../../numerics/arrays';
import { type Configuration } from '../../model/configuration';
import { InputError } from '../../base/input-error';
import { Random } from '../../numerics/random';
import { perPair } from '../../model/species';
import type { Settings } from '../../settings/settings';
import { checkComposition, MAX_PARTICLES, plannedParticles } from '../../simulation/limits';
import { Simulation } from '../../simulation/simulation';
import { randomConfiguration } from '../../simulation/start';
import { predict } from '../../theory/predict';
import { SYSTEMS } from '../../theory/systems';
import { summarise } from '../../theory/summary';
import { surfaces } from '../../theory/surfaces';

export const MAX_JOB_PARTICLES = 20_000_000;

/** The theory's S[ω][k] of every pair and system, for saving. */
export function theoryArrays(settings: Settings): object {
  const [k, omega] = [logSpace(0.01, 10, 128), [0, ...logSpace(1e-3, 100, 127)]];
  const { obstacle, solution } = summarise(settings);
  if (!solution) throw new InputError(obstacle);
  const spectra = SYSTEMS.map((system) => {
    const all = surfaces(predict({ settings, system }), k, omega);
    return [
      system,
      perPair((pair) => omega.map((_, row) => all[pair].subarray(row * k.length, (row + 1) * k.length))),
    ];
  });
  const { potentials, vMin, linkFractions } = solution;
  return { k, omega, ...Object.fromEntries(spectra), potentials, vMin, linkFractions };
}

/** A job from the running system, or from the settings: relaxed here if it fits, and by LAMMPS if it is too large. */
export function jobFor(settings: Settings, running: Configuration | undefined, address?: string): Job {
  if (settings.kinetics === 'equilibrium') {
    throw new InputError('LAMMPS has no equilibrium kinetics. Choose reacter kinetics to export a job.');
  }
  if (!running) checkComposition(settings, MAX_JOB_PARTICLES);
  const fits = plannedParticles(settings) <= MAX_PARTICLES;
  const state =
    running ??
    (fits ? new Simulation(settings).snapshot() : randomConfiguration(settings, new Random(settings.seed)));
  return lammpsJob(
    settings,
    state,
    provenanceOf(settings, 'simulation', CONVENTIONS[settings.convention], address),
  );
}
