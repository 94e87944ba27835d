import type { SystemInParts } from '../../formats/lammps/write';
import { NO_LINK } from '../../model/configuration';
import { range } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import type { SimulationSettings } from '../../settings/simulation-parameters';
import { randomConfiguration } from '../../simulation/start';

/** The same start as `randomConfiguration` gives, made a part at a time, so that it may outgrow our memory. */
export function randomParts(settings: SimulationSettings, particlesPerPart = 100_000): SystemInParts {
  const { box, chainLength, seed } = settings;
  const parts = (['chainsA', 'chainsB', 'linkers'] as const).flatMap((kind) => {
    const most = Math.ceil(particlesPerPart / (kind === 'linkers' ? 2 : chainLength));
    return range(Math.ceil(settings[kind] / most)).map((n) => ({
      chainsA: 0,
      chainsB: 0,
      linkers: 0,
      [kind]: Math.min(most, settings[kind] - n * most),
    }));
  });
  return {
    box: [box, box, box],
    layouts: parts.map(({ chainsA, chainsB, linkers }) => ({
      chainStarts: new Int32Array(chainsA + chainsB + 1).map((_, chain) => chain * chainLength),
      chainsA,
      linkers,
      links: new Int32Array(2 * linkers).fill(NO_LINK),
    })),
    *states() {
      const random = new Random(seed);
      for (const part of parts) yield randomConfiguration({ ...settings, ...part }, random);
    },
  };
}
