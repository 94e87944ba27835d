import { particleCount, speciesCounts, type Configuration } from '../model/configuration';
import { formatCount, formatNumber } from '../base/decimal';
import type { Vector3 } from '../numerics/vector3';
import { InputError } from '../base/input-error';
import { COMPOSITION_PARAMETERS, type SimulationSettings } from '../settings/simulation-parameters';

const MAX_PARTICLES = 500_000;
/** The share of the box that beads may fill. A melt of bead-spring chains fills 0.445. */
const MAX_FILLING = 0.45;

/** Particles times their density, which sets the length of the pair lists. Only very small beads can exceed it. */
const MAX_CROWDING = 1e6;

export function plannedParticles({ chainsA, chainsB, chainLength, linkers }: SimulationSettings): number {
  return (chainsA + chainsB) * chainLength + 2 * linkers;
}

export interface SystemSize {
  particles: number;
  /** How many of the particles are linker beads. */
  beads: number;
  box: Vector3;
  linkerSize: number;
}

type Layout = Pick<Configuration, 'chainStarts' | 'chainsA' | 'linkers' | 'box'>;

export function plannedSize(settings: SimulationSettings): SystemSize {
  const { box, linkers, linkerSize } = settings;
  return { particles: plannedParticles(settings), beads: 2 * linkers, box: [box, box, box], linkerSize };
}

export function sizeOf(start: Layout, linkerSize: number): SystemSize {
  return { particles: particleCount(start), beads: speciesCounts(start)[2], box: start.box, linkerSize };
}

/** Refuses a system that no engine could run. */
export function checkPossible({ particles, beads, box, linkerSize }: SystemSize): void {
  if (particles === 0) throw new InputError('The system is empty: give it at least one chain or linker.');
  const [shortest, longest] = COMPOSITION_PARAMETERS.box.range;
  if (box.some((edge) => !(edge >= shortest && edge <= longest))) {
    throw new InputError(
      `Each edge of the box must be from ${shortest} to ${longest}, not ${box.join(' × ')}.`,
    );
  }
  const volume = (Math.PI / 6) * (particles - beads + beads * linkerSize ** 3);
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

/** Refuses a system that cannot be built here. It allocates nothing. */
export function checkComposition(settings: SimulationSettings): void {
  check(plannedSize(settings));
}

export function checkConfiguration(start: Layout, linkerSize: number): void {
  check(sizeOf(start, linkerSize));
}
