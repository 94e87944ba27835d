// How often a bridge's link breaks under equilibrium kinetics. A run's mean lifetime is far shorter, since it also
// counts the links of singly bound linkers, which come and go quickly and carry no load.
//
// A link within reach lets go with the chance min(1, exp(U_tether)/nW), where n monomers are in reach and W is the
// weight of the bridge over that of one end. This averages that over the Boltzmann distribution of the bead.
import { remembering } from '../../base/remember';
import { BOND_LENGTH, tetherReach } from '../../model/constants';
import { sum } from '../../numerics/arrays';
import type { Mixture } from '../../settings/mixture';
import { placesAround } from '../binding-volume';

const placesFor = remembering(
  (pairEnergy: number, swelling: number, tetherLength: number, linkerSize: number) => {
    const reach = tetherReach(tetherLength);
    return placesAround({ pairEnergy, swelling, tetherLength }, linkerSize)
      .flat()
      .map(({ across, along, room, tether }) => {
        const span = Math.sqrt(reach * reach - across * across);
        const inReach =
          along < span
            ? Math.floor((span + along) / BOND_LENGTH) + Math.floor((span - along) / BOND_LENGTH) + 1
            : Infinity;
        return { room, tether, inReach };
      });
  },
  4,
);

/** The chance at one attempt, for a bridge of this advantage. */
export function breakingChance(
  { pairEnergy, swelling, tetherLength, linkerSize, oneEndWeight }: Mixture,
  advantage: number,
): number {
  const places = placesFor(pairEnergy, swelling, tetherLength, linkerSize);
  const weight = Math.exp(Math.max(advantage, -700)) / oneEndWeight;
  const breaking = sum(
    places.map(({ room, tether, inReach }) => room * Math.min(tether, 1 / (inReach * weight))),
  );
  return breaking / sum(places.map(({ room, tether }) => room * tether));
}
