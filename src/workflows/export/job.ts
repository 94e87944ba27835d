// LAMMPS jobs, for the page and the command line alike. Their limits are LAMMPS's, not our engine's.
import { formatCount } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { lammpsJob, MAX_JOB_PARTICLES, type Job } from '../../formats/lammps/job';
import { inOnePart, type SystemInParts } from '../../formats/lammps/write';
import { CONVENTIONS, provenanceOf } from '../../formats/provenance';
import { zipFiles } from '../../formats/zip';
import type { Configuration } from '../../model/configuration';
import { Random } from '../../numerics/random';
import type { Settings } from '../../settings/settings';
import { checkPossible, fitsEngine, plannedSize, sizeOf } from '../../simulation/limits';
import { Simulation } from '../../simulation/simulation';
import { thermalVelocities } from '../../simulation/start';
import { randomParts } from './random-parts';

/** The page holds a whole zip before it can save it. */
const MAX_ZIPPED_PARTICLES = 20_000_000;

/** Relaxed here if it fits our engine, and by LAMMPS if it does not. */
function startFrom(settings: Settings): SystemInParts {
  const size = plannedSize(settings);
  if (size.particles > MAX_JOB_PARTICLES) {
    throw new InputError(
      `${formatCount(size.particles)} particles are over LAMMPS’s limit of ${formatCount(MAX_JOB_PARTICLES)}.`,
    );
  }
  checkPossible(size);
  return fitsEngine(size) ? inOnePart(new Simulation(settings).snapshot()) : randomParts(settings);
}

/** A state from a file, with velocities, so that the job does not take it for a random start. */
export function inMotion(settings: Settings, from: Configuration): Configuration {
  const size = sizeOf(from, settings);
  if (fitsEngine(size)) return new Simulation({ ...settings, kinetics: 'off' }, { from }).snapshot();
  return {
    ...from,
    velocities: from.velocities ?? thermalVelocities(size.particles, new Random(settings.seed)),
  };
}

/** A job from the running system, or else from the settings. */
export function jobFor(settings: Settings, running: Configuration | undefined, address?: string): Job {
  if (settings.coupled || settings.kinetics === 'equilibrium') {
    throw new InputError('LAMMPS has no equilibrium kinetics. Choose reacter kinetics to export a job.');
  }
  return lammpsJob(
    settings,
    running ? inOnePart(running) : startFrom(settings),
    provenanceOf(settings, 'simulation', CONVENTIONS[settings.convention], address),
  );
}

export function zippedJob(settings: Settings, running: Configuration | undefined, address: string): Blob {
  const job = jobFor(settings, running, address);
  if (!running && plannedSize(settings).particles > MAX_ZIPPED_PARTICLES) {
    throw new InputError(
      `The page can zip a job of up to ${formatCount(MAX_ZIPPED_PARTICLES)} particles. Write this one with: gelscope export job FOLDER --url LINK`,
    );
  }
  return zipFiles(job);
}
