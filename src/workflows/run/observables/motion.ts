import { nextSample } from '../../../analysis/lag-buffer';
import { lagSchemeFor } from '../../../analysis/spectra-accumulator';
import { combineMotion, Tracers } from '../../../analysis/tracers';
import { SPECIES } from '../../../model/species';
import { overwrite } from '../../../numerics/arrays';
import { observable } from '../observable';

/** Mean squared displacements and the self part of F. */
export const motion = observable({
  savedSchema: ({ object, rings, sums, doubles }) =>
    object({ rings, sums, histogram: doubles, paths: doubles }),

  start(subject, settings) {
    const tracers = new Tracers(subject.cell, subject);
    const { buffer, squares, histogram, paths } = tracers;
    // It takes the same samples as the spectra: a saved run has one count for both.
    const scheme = lagSchemeFor(settings, subject.bursts);
    return {
      sampler: {
        every: subject.sampleEvery,
        nextNeeded: (sample) => nextSample(scheme, sample),
        add: (sample) => tracers.add(sample, subject.positions(), subject.images?.()),
        save: () => ({ rings: buffer.rings, sums: squares.state(), histogram, paths }),
        restore(saved) {
          buffer.restore(saved.rings);
          squares.restore(saved.sums);
          overwrite(histogram, saved.histogram);
          overwrite(paths, saved.paths);
        },
      },
      result: ({ lastSample }) => tracers.result(lastSample),
    };
  },

  combine: combineMotion,

  resultSchema: ({ object, each, list, count, reals }) =>
    object({
      time: reals,
      q: reals,
      species: each(SPECIES, object({ tracers: count, msd: reals, msdError: reals, selfF: list(reals) })),
    }),
});
