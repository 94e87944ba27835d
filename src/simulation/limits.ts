import { particleCount, speciesCounts, type Configuration } from '../model/configuration';
import { formatCount, formatNumber } from '../base/decimal';
import type { Vector3 } from '../numerics/vector3';
import { InputError } from '../base/input-error';
import { COMPOSITION_PARAMETERS, type SimulationSettings } from '../settings/simulation-parameters';

export const MAX_PARTICLES = 500_000;
/** The share of the box that beads may fill. A melt of bead-spring chains fills 0.445. */
const MAX_FILLING = 0.45;

/** Particles times their density, which sets the length of the pair lists. Only very small beads can exceed it. */
const MAX_CROWDING = 1e6;

export function plannedParticles({ chainsA, chainsB, chainLength, linkers }: SimulationSettings): number {
  return (chainsA + chainsB) * chainLength + 2 * linkers;
}

function check(
  particles: number,
  beads: number,
  box: Vector3,
  linkerSize: number,
  limit = MAX_PARTICLES,
): void {
  if (particles === 0) throw new InputError('The system is empty: give it at least one chain or linker.');
  if (particles > limit) {
    throw new InputError(`${formatCount(particles)} particles are over the limit of ${formatCount(limit)}.`);
  }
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
  const leastVolume = particles ** 2 / MAX_CROWDING;
  if (box[0] * box[1] * box[2] < leastVolume) {
    throw new InputError(
      `${formatCount(particles)} particles this close together have too many neighbours to hold in memory. Use a box of at least ${Math.ceil(Math.cbrt(leastVolume))}.`,
    );
  }
}

/** Refuses a system that cannot be built. It allocates nothing. */
export function checkComposition(settings: SimulationSettings, limit?: number): void {
  const { box, linkers, linkerSize } = settings;
  check(plannedParticles(settings), 2 * linkers, [box, box, box], linkerSize, limit);
}

export function checkConfiguration(
  start: Pick<Configuration, 'chainStarts' | 'chainsA' | 'linkers' | 'box'>,
  linkerSize: number,
): void {
  check(particleCount(start), speciesCounts(start)[2], start.box, linkerSize);
}
