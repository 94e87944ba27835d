// The volume V = 1/ατ within which one end of a linker binds a monomer of a straight chain:
//
//     V = ∫ d³r exp(−U_tether(r) − U_chain(r)) · ⟨exp(−U_chain(r + s))⟩
//
// U_chain is a linker bead's repulsion by all the monomers, and the mean is over the linker's own vector s.
// For the second bead the chain's slight corrugation is averaged out, which leaves an integral across the chain.
import { softRepulsion, type Beads } from '../model/beads';
import { BOND_LENGTH, CUTOFF, pairSize, tetherEnergy } from '../model/constants';
import type { LinkerShape } from '../model/linker-length';
import { range, sum } from '../numerics/arrays';

/** What the chain does to a bound linker, whatever the linker's shape. */
export interface Site {
  /** V, if the second bead were not there. */
  volume: number;
  /** Entry n is the part of that which is lost if the second bead is n + ½ steps away, seen along the chain. */
  lost: number[];
  step: number;
}

const [RINGS, SLICES, ANGLES, STEPS] = [48, 32, 12, 64];
/** Further than this from its rest length, a tether has over 20 kT. */
const TETHER_SLACK = 1.2;

function midpoints(count: number, span: number): number[] {
  return range(count).map((n) => ((n + 0.5) * span) / count);
}

/** exp(−U_chain) for a linker bead at a distance across the chain, and along it from a monomer. */
function clearanceFor(
  { pairEnergy, swelling }: Beads,
  linkerSize: number,
): (across: number, along: number) => number {
  const sigma = swelling * pairSize(linkerSize, 1);
  const cutoff = CUTOFF * sigma;
  return (across, along) => {
    let energy = 0;
    for (let n = Math.ceil((along - cutoff) / BOND_LENGTH); n * BOND_LENGTH < along + cutoff; n++)
      energy += softRepulsion(Math.sqrt(across ** 2 + (along - n * BOND_LENGTH) ** 2) / sigma);
    return Math.exp(-pairEnergy * energy);
  };
}

export interface Place {
  across: number;
  along: number;
  /** Its volume times exp(−U_chain), and its exp(−U_tether). */
  room: number;
  tether: number;
}

/** The space around one monomer, by ring and then by slice. */
export function placesAround(beads: Beads, linkerSize: number): Place[][] {
  const clearance = clearanceFor(beads, linkerSize);
  const reach = beads.tetherLength + TETHER_SLACK;
  return midpoints(RINGS, reach).map((across) =>
    midpoints(SLICES, reach).map((along) => ({
      across,
      along,
      room: 4 * Math.PI * across * (reach / RINGS) * (reach / SLICES) * clearance(across, along),
      tether: Math.exp(-tetherEnergy(Math.sqrt(across * across + along * along), beads.tetherLength)),
    })),
  );
}

export function siteOf(beads: Beads, linkerSize: number): Site {
  const cutoff = CUTOFF * beads.swelling * pairSize(linkerSize, 1);
  const clearance = clearanceFor(beads, linkerSize);
  const reach = beads.tetherLength + TETHER_SLACK;
  const rings = midpoints(RINGS, reach);
  const ringVolumes = placesAround(beads, linkerSize).map((ring) =>
    sum(ring.map(({ room, tether }) => room * tether)),
  );
  const shadow = range(RINGS + 1).map(
    (n) => 1 - sum(midpoints(4, BOND_LENGTH / 2).map((along) => clearance((n * cutoff) / RINGS, along))) / 4,
  );
  const blocked = (across: number): number => {
    const place = (RINGS * across) / cutoff;
    const n = Math.floor(place);
    return n < RINGS ? shadow[n] + (place - n) * (shadow[n + 1] - shadow[n]) : 0;
  };
  const cosines = midpoints(ANGLES, Math.PI).map(Math.cos);
  const lost = midpoints(STEPS, reach + cutoff).map((apart) => {
    let total = 0;
    rings.forEach((across, ring) => {
      for (const cosine of cosines)
        total +=
          ringVolumes[ring] * blocked(Math.sqrt(across ** 2 + apart ** 2 + 2 * across * apart * cosine));
    });
    return total / ANGLES;
  });
  return { volume: sum(ringVolumes), lost, step: (reach + cutoff) / STEPS };
}

/** In σ³. */
export function bindingVolume({ volume, lost, step }: Site, { lengths, chances }: LinkerShape): number {
  // Seen along the chain, a linker of length r spans more than d with the chance √(1 − d²/r²).
  const spansMore = range(STEPS + 1).map((n) => {
    let chance = 0;
    for (let i = lengths.length - 1; i >= 0 && lengths[i] > n * step; i--)
      chance += chances[i] * Math.sqrt(1 - ((n * step) / lengths[i]) ** 2);
    return chance;
  });
  return volume - sum(lost.map((part, n) => part * (spansMore[n] - spansMore[n + 1])));
}
