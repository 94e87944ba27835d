import { NO_LINK, toFixedPoint, type Configuration } from '../model/configuration';
import type { Vector3 } from '../numerics/vector3';
import type { Random } from '../numerics/random';
import { BOND_LENGTH } from '../model/constants';
import type { Composition, Mixture } from '../settings/mixture';
import { plannedParticles } from './limits';

/** cos θ, drawn from exp(k·cos θ) by inverting its distribution. */
function bendCosine(bending: number, random: Random): number {
  const u = random.uniform();
  return bending < 1e-6 ? 2 * u - 1 : 1 + Math.log(u + (1 - u) * Math.exp(-2 * bending)) / bending;
}

function nextDirection(previous: Vector3, bending: number, random: Random): Vector3 {
  const any = random.direction();
  const along = any[0] * previous[0] + any[1] * previous[1] + any[2] * previous[2];
  const across = any.map((component, axis) => component - along * previous[axis]);
  const cosine = bendCosine(bending, random);
  const scale = Math.sqrt((1 - cosine * cosine) / (across[0] ** 2 + across[1] ** 2 + across[2] ** 2));
  return previous.map((component, axis) => cosine * component + scale * across[axis]) as Vector3;
}

export function chainStartsOf({ chainsA, chainsB, beadsA, beadsB }: Composition): Int32Array {
  return new Int32Array(chainsA + chainsB + 1).map(
    (_, chain) => Math.min(chain, chainsA) * beadsA + Math.max(chain - chainsA, 0) * beadsB,
  );
}

/** Ideal worm-like chains and free linkers, placed at random. They overlap until they are relaxed. */
export function randomConfiguration(mixture: Mixture, random: Random): Configuration {
  const { chainsA, chainsB, beadsA, beadsB, linkers, box, bending } = mixture;
  const chains = chainsA + chainsB;
  const positions = new Int32Array(3 * plannedParticles(mixture));
  const chainStarts = chainStartsOf(mixture);
  let next = 0;
  for (let molecule = 0; molecule < chains + linkers; molecule++) {
    let direction = random.direction();
    for (let axis = 0; axis < 3; axis++) positions[next++] = random.bits();
    for (let bead = 1; bead < (molecule < chainsA ? beadsA : molecule < chains ? beadsB : 2); bead++) {
      direction = nextDirection(direction, bending, random);
      for (let axis = 0; axis < 3; axis++, next++) {
        positions[next] = positions[next - 3] + toFixedPoint(BOND_LENGTH * direction[axis], box);
      }
    }
  }
  return {
    chainStarts,
    chainsA,
    linkers,
    box: [box, box, box],
    positions,
    links: new Int32Array(2 * linkers).fill(NO_LINK),
  };
}

export function thermalVelocities(particles: number, random: Random): Float32Array {
  return new Float32Array(3 * particles).map(() => random.normal());
}
