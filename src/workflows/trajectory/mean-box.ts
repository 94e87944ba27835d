// Frames are analysed in fractions of their own box. Lengths come from the first box, until the mean one is known.
import { waveNumber } from '../../analysis/shells';
import { edgeLengths, type Cell } from '../../model/cell';
import { perSpecies } from '../../model/species';
import { mean } from '../../numerics/arrays';
import type { Subject } from '../run/observable';
import type { Results } from '../run/observables/list';

/** A mean box within these shares of the size and shape of the first needs no second pass. */
const SAME_SIZE = 0.03;
const SAME_SHAPE = 1e-3;

function scaleTo(box: Cell, { cell, flat }: Subject): number {
  const [from, to] = [cell, box].map((edges) => edgeLengths(edges).slice(0, flat ? 2 : 3));
  return mean(to.map((edge, axis) => edge / from[axis]));
}

/** Whether what was measured in the subject's box can be scaled to this one. */
export function canScaleTo(box: Cell, subject: Subject): boolean {
  const scale = scaleTo(box, subject);
  const lengths = edgeLengths(box);
  return (
    Math.abs(scale - 1) <= SAME_SIZE &&
    subject.cell
      .slice(0, subject.flat ? 2 : 3)
      .every((edge, n) =>
        edge.every((x, axis) => Math.abs(scale * x - box[n][axis]) <= SAME_SHAPE * lengths[n]),
      )
  );
}

export function inMeanBox(results: Results, subject: Subject, box: Cell): Results {
  if (String(box) === String(subject.cell)) return results;
  const { spectra, motion, currents } = results;
  const q = subject.shells.map(({ indices }) => mean(indices.map((index) => waveNumber(box, index))));
  const squared = (values: number[]): number[] => values.map((value) => value * scaleTo(box, subject) ** 2);
  return {
    ...results,
    spectra: spectra && { ...spectra, shells: spectra.shells.map((shell, n) => ({ ...shell, q: q[n] })) },
    ...(currents && {
      currents: { ...currents, shells: currents.shells.map((shell, n) => ({ ...shell, q: q[n] })) },
    }),
    motion: motion && {
      ...motion,
      q,
      species: perSpecies((name) => {
        const own = motion.species[name];
        return { ...own, msd: squared(own.msd), msdError: squared(own.msdError) };
      }),
    },
  };
}
