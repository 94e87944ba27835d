import type { SystemInParts } from '../../formats/lammps/write';
import { NO_LINK } from '../../model/configuration';
import { range } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import { mixtureOf } from '../../settings/mixture';
import type { Settings } from '../../settings/settings';
import { chainStartsOf, randomConfiguration } from '../../simulation/start';

/** The same start as `randomConfiguration` gives, made a part at a time, so that it may outgrow our memory. */
export function randomParts(settings: Settings, particlesPerPart = 100_000): SystemInParts {
  const mixture = mixtureOf(settings);
  const { box, seed } = mixture;
  const beads = { chainsA: mixture.beadsA, chainsB: mixture.beadsB, linkers: 2 };
  const parts = (['chainsA', 'chainsB', 'linkers'] as const).flatMap((kind) => {
    const most = Math.ceil(particlesPerPart / beads[kind]);
    return range(Math.ceil(mixture[kind] / most)).map((n) => ({
      chainsA: 0,
      chainsB: 0,
      linkers: 0,
      [kind]: Math.min(most, mixture[kind] - n * most),
    }));
  });
  return {
    box: [box, box, box],
    layouts: parts.map(({ chainsA, chainsB, linkers }) => ({
      chainStarts: chainStartsOf({ ...mixture, chainsA, chainsB }),
      chainsA,
      linkers,
      links: new Int32Array(2 * linkers).fill(NO_LINK),
    })),
    *states() {
      const random = new Random(seed);
      for (const part of parts) yield randomConfiguration({ ...mixture, ...part }, random);
    },
  };
}
