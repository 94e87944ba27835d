// LAMMPS jobs, for the page and the command line alike. Their limits are LAMMPS's, not our engine's.
import { formatCount } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { frozenJob, type FrozenStart } from '../../formats/lammps/frozen-job';
import { linksSummary, type LinkOrigin } from '../../formats/lammps/frozen-readme';
import { lammpsJob, MAX_JOB_PARTICLES } from '../../formats/lammps/job';
import type { Job } from '../../formats/lammps/script';
import { inOnePart, type SystemInParts } from '../../formats/lammps/write';
import { CONVENTIONS, provenanceOf } from '../../formats/provenance';
import { zipFiles } from '../../formats/zip';
import { distance, forEachBond, type Configuration } from '../../model/configuration';
import { BOND_LENGTH } from '../../model/constants';
import { clamp } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import { hasMotors, hasTethers } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';
import { checkCoupledCounts, checkCoupledForces } from '../../simulation/coupling-limits';
import { checkBonds, checkPossible, fitsEngine, plannedSize, sizeOf } from '../../simulation/limits';
import { Simulation } from '../../simulation/simulation';
import { thermalVelocities } from '../../simulation/start';
import { limitCaveats } from '../mechanics/caveats';
import { randomParts } from './random-parts';

/** The page holds a whole zip before it can save it. */
const MAX_ZIPPED_PARTICLES = 20_000_000;

/** Links form for this many thousand steps. `work` is that times the particles, and takes a few seconds. */
const LINKING = { least: 1, most: 50, work: 200_000 };

/** Refuses what LAMMPS could not run either. */
function startsInEngine(settings: Settings): boolean {
  checkCoupledCounts(settings);
  const size = plannedSize(settings);
  if (size.particles > MAX_JOB_PARTICLES) {
    throw new InputError(
      `${formatCount(size.particles)} particles are over LAMMPS’s limit of ${formatCount(MAX_JOB_PARTICLES)}.`,
    );
  }
  checkPossible(size);
  return fitsEngine(size);
}

/** Relaxed here if it fits our engine, and by LAMMPS if it does not. */
function startFrom(settings: Settings): SystemInParts {
  return startsInEngine(settings)
    ? inOnePart(new Simulation({ ...settings, protocol: 'hand' }).snapshot())
    : randomParts(settings);
}

function frozen(state: Configuration, origin: LinkOrigin): FrozenStart {
  let longestBond = 0;
  forEachBond(state, (i, j) => (longestBond = Math.max(longestBond, distance(state, i, j))));
  return { system: inOnePart(state), longestBond, origin };
}

/** LAMMPS cannot make the links, so our engine does. */
function linkedStart(settings: Settings): FrozenStart {
  if (!startsInEngine(settings))
    return { system: randomParts(settings), longestBond: BOND_LENGTH, origin: 'too large' };
  const simulation = new Simulation({ ...settings, protocol: 'hand' });
  if (settings.kinetics === 'off') return frozen(simulation.snapshot(), 'state');
  const { least, most, work } = LINKING;
  const steps = 1000 * clamp(Math.round(work / simulation.engine.particles), least, most);
  simulation.advance(steps);
  return frozen(simulation.snapshot(), { steps });
}

/** A state from a file, with the job's kind of links. It has velocities unless the job must relax it. */
export function inMotion(settings: Settings, from: Configuration): Configuration {
  const size = sizeOf(from, settings);
  if (fitsEngine(size)) {
    const kinetics = hasTethers(settings) ? 'equilibrium' : 'reacter';
    return new Simulation({ ...settings, kinetics, stepChance: 0, protocol: 'hand' }, { from }).snapshot();
  }
  if (hasTethers(settings) !== (from.bonds !== undefined)) return { ...from, velocities: undefined };
  return {
    ...from,
    velocities: from.velocities ?? thermalVelocities(size.particles, new Random(settings.seed)),
  };
}

/**
 * A job from the running system, or else from the settings. The links of `running` are tethers if the settings
 * have those, and `warn` then hears that they are frozen.
 */
export function jobFor(
  settings: Settings,
  running: Configuration | undefined,
  { address, warn }: { address?: string; warn?(warning: string): void } = {},
): Job {
  checkCoupledForces(settings);
  if (running) checkBonds(running, settings);
  for (const caveat of limitCaveats(settings, running)) warn?.(caveat);
  const about = provenanceOf(settings, 'simulation', CONVENTIONS[settings.convention], address);
  if (!hasTethers(settings)) {
    const system = running ? { ...inOnePart(running), bonds: undefined } : startFrom(settings);
    return lammpsJob(settings, system, about);
  }
  const start = running ? frozen(running, 'state') : linkedStart(settings);
  if (settings.kinetics !== 'off')
    warn?.(`LAMMPS has no equilibrium kinetics. ${linksSummary(start.system, start.origin)}`);
  if (hasMotors(settings)) warn?.('LAMMPS has no motors either: in this job they stay where they are.');
  return frozenJob(settings, start, about);
}

export function zippedJob(settings: Settings, running: Configuration | undefined, address: string): Blob {
  const job = jobFor(settings, running, { address });
  if (!running && plannedSize(settings).particles > MAX_ZIPPED_PARTICLES) {
    throw new InputError(
      `The page can zip a job of up to ${formatCount(MAX_ZIPPED_PARTICLES)} particles. Write this one with: gelscope export job FOLDER --url LINK`,
    );
  }
  return zipFiles(job);
}
