import type * as z from 'zod/mini';
import { nextSample } from '../../../analysis/lag-buffer';
import { combineSpectra, type Spectra } from '../../../analysis/spectra';
import { checkWindow, SpectraAccumulator } from '../../../analysis/spectra-accumulator';
import { PAIRS } from '../../../model/species';
import { observable } from '../observable';
import type { Shapes } from '../shapes';

export function spectraSchema({
  object,
  each,
  list,
  oneOf,
  flag,
  count,
  real,
  reals,
  replicas,
}: Shapes): z.ZodMiniType<Spectra> {
  const series = object({ value: reals, error: reals, normalisedError: reals });
  const halfWidth = object({ value: real, error: real, resolved: flag });
  const pairs = each(PAIRS, object({ F: series, S: series, amplitude: real, halfWidth }));
  return object({
    convention: oneOf(['species', 'dynasor']),
    taper: oneOf(['none', 'fixed', 'adaptive']),
    duration: real,
    time: list(real, 2),
    omega: list(real, 2),
    shells: list(object({ q: real, vectors: count, window: real, resolution: real, pairs }), 1),
    replicas,
  });
}

/** F(q,t) and S(q,ω) of the six pairs of species. */
export const spectra = observable({
  check: checkWindow,

  savedSchema: ({ object, rings, sums }) => object({ rings, sums }),

  start(subject, settings) {
    const accumulator = new SpectraAccumulator(settings, subject);
    const { buffer, sums } = accumulator.correlator;
    return {
      sampler: {
        every: subject.sampleEvery,
        nextNeeded: (sample) => nextSample(accumulator.scheme, sample),
        add: (sample) => accumulator.add(sample, subject.positions()),
        save: () => ({ rings: buffer.rings, sums: sums.state() }),
        restore(saved) {
          buffer.restore(saved.rings);
          sums.restore(saved.sums);
        },
      },
      result: ({ lastSample }) => accumulator.result(lastSample),
    };
  },

  combine: combineSpectra,

  resultSchema: (shapes) => spectraSchema(shapes),
});
