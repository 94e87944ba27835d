import { particleCount, speciesCounts, type Configuration } from '../model/configuration';
import { formatCount, formatNumber } from '../base/decimal';
import type { Vector3 } from '../numerics/vector3';
import { InputError } from '../base/input-error';
import { PAPER_REPULSION } from '../model/beads';
import { CUTOFF, REACTER } from '../model/constants';
import { compositionOf, type Composition } from '../settings/mixture';
import { motorsClash } from '../settings/motor-switch';
import type { Settings } from '../settings/settings';
import { COMPOSITION_PARAMETERS } from '../settings/simulation-parameters';
import { checkCoupledCounts, checkCoupledForces } from './coupling-limits';

const MAX_PARTICLES = 500_000;
/** The share of the box that beads may fill. A melt of bead-spring chains fills 0.445. */
const MAX_FILLING = 0.45;

/** Particles times their density, which sets the length of the pair lists. Only very small beads can exceed it. */
const MAX_CROWDING = 1e6;

export function plannedParticles({ chainsA, chainsB, beadsA, beadsB, linkers }: Composition): number {
  return chainsA * beadsA + chainsB * beadsB + 2 * linkers;
}

export interface SystemSize {
  particles: number;
  box: Vector3;
  /** The volume that the particles fill. */
  volume: number;
  /** The shortest edge allowed, if it is not that of the setting. */
  shortestEdge?: number;
}

type Layout = Pick<Configuration, 'chainStarts' | 'chainsA' | 'linkers' | 'box' | 'bonds'>;

function filledVolume(particles: number, beads: number, { coupled, v, linkerSize }: Settings): number {
  return (coupled ? v / PAPER_REPULSION : 1) * (Math.PI / 6) * (particles - beads + beads * linkerSize ** 3);
}

export function plannedSize(settings: Settings): SystemSize {
  const composition = compositionOf(settings);
  const { box, linkers } = composition;
  const particles = plannedParticles(composition);
  return { particles, box: [box, box, box], volume: filledVolume(particles, 2 * linkers, settings) };
}

/** Nothing may reach over half the box: no repulsion, no link, and no bond short of the 2R₀ that stops a run. */
function shortestEdge({ bondLimit, linkerSize }: Settings): number {
  return Math.ceil(2 * Math.max(CUTOFF * linkerSize, REACTER.breakTo, 2 * bondLimit));
}

export function sizeOf(start: Layout, settings: Settings): SystemSize {
  const particles = particleCount(start);
  return {
    particles,
    box: start.box,
    volume: filledVolume(particles, speciesCounts(start)[2], settings),
    shortestEdge: settings.coupled ? undefined : shortestEdge(settings),
  };
}

/** Refuses a system that no engine could run. */
export function checkPossible({ particles, box, volume, ...size }: SystemSize): void {
  if (particles === 0) throw new InputError('The system is empty: give it at least one chain or linker.');
  const [usual, longest] = COMPOSITION_PARAMETERS.box.range;
  const shortest = size.shortestEdge ?? usual;
  if (box.some((edge) => !(edge >= shortest && edge <= longest))) {
    throw new InputError(
      `Each edge of the box must be from ${shortest} to ${longest}, not ${box.join(' × ')}.`,
    );
  }
  const filling = volume / (box[0] * box[1] * box[2]);
  if (filling > MAX_FILLING) {
    throw new InputError(
      `${formatCount(particles)} particles do not fit the box: they would fill ${formatNumber(100 * filling)} % of it, and the ` +
        `limit is ${100 * MAX_FILLING} %. Use a box of at least ${Math.ceil(Math.cbrt(volume / MAX_FILLING))}.`,
    );
  }
}

function leastVolume(particles: number): number {
  return particles ** 2 / MAX_CROWDING;
}

/** Whether our own engine has the memory for it. */
export function fitsEngine({ particles, box }: SystemSize): boolean {
  return particles <= MAX_PARTICLES && box[0] * box[1] * box[2] >= leastVolume(particles);
}

function check(size: SystemSize): void {
  const count = formatCount(size.particles);
  if (size.particles > MAX_PARTICLES)
    throw new InputError(`${count} particles are over the limit of ${formatCount(MAX_PARTICLES)}.`);
  checkPossible(size);
  if (!fitsEngine(size)) {
    throw new InputError(
      `${count} particles this close together have too many neighbours to hold in memory. Use a box of at least ${Math.ceil(Math.cbrt(leastVolume(size.particles)))}.`,
    );
  }
}

function checkMotors(settings: Settings): void {
  if (motorsClash(settings))
    throw new InputError(
      'Motors need equilibrium kinetics. Set kinetics to equilibrium, or stepChance to 0.',
    );
}

/** Refuses a system that cannot be built here. It allocates nothing. */
export function checkComposition(settings: Settings): void {
  checkCoupledForces(settings);
  checkMotors(settings);
  checkCoupledCounts(settings);
  check(plannedSize(settings));
}

export function checkBonds({ bonds }: Layout, { coupled }: Settings): void {
  if (bonds === 'coupled' && !coupled) {
    throw new InputError(
      'This is a coupled mixture, whose springs and tethers would tear as FENE bonds. Open it with coupled=true and the rest of its own settings.',
    );
  }
}

export function checkConfiguration(start: Layout, settings: Settings): void {
  checkBonds(start, settings);
  checkCoupledForces(settings);
  checkMotors(settings);
  check(sizeOf(start, settings));
}
