import type * as z from 'zod/mini';
import { nextInBurst } from '../../../analysis/burst-buffer';
import { combineCurrents, CURRENT_PAIRS, type Currents } from '../../../analysis/currents';
import { CurrentsAccumulator } from '../../../analysis/currents-accumulator';
import { PAIRS } from '../../../model/species';
import { observable } from '../observable';

/** The longitudinal and transverse current correlations, and their spectra. */
export const currents = observable({
  isWanted: ({ measureCurrents }) => measureCurrents === true,

  savedSchema: ({ object, rings, sums }) => object({ rings, sums }),

  start(subject, settings) {
    const { velocities } = subject;
    if (!velocities) return undefined;
    const { every } = velocities;
    const accumulator = new CurrentsAccumulator(settings, subject);
    const { buffer, sums } = accumulator.correlator;
    return {
      sampler: {
        every,
        nextNeeded: (sample) => (subject.bursts ? nextInBurst(sample) : sample),
        add: (sample) => accumulator.add(sample, subject.positions(), velocities.read()),
        save: () => ({ rings: buffer.rings, sums: sums.state() }),
        restore(saved) {
          buffer.restore(saved.rings);
          sums.restore(saved.sums);
        },
      },
      result: ({ lastSample }) =>
        accumulator.result(
          lastSample,
          (every * subject.interval) / subject.sampleEvery,
          velocities.thermal(),
        ),
    };
  },

  combine: combineCurrents,

  resultSchema({ object, each, list, oneOf, count, real, reals, replicas }): z.ZodMiniType<Currents> {
    const curve = object({ value: reals, error: reals });
    const pairs = each(CURRENT_PAIRS, object({ correlation: curve, spectrum: curve }));
    return object({
      convention: oneOf(['species', 'dynasor']),
      taper: oneOf(['none', 'fixed', 'adaptive']),
      duration: real,
      time: list(real, 2),
      omega: list(real, 2),
      resolution: real,
      weights: each(PAIRS, real),
      equipartition: each(CURRENT_PAIRS, real),
      shells: list(object({ q: real, vectors: count, longitudinal: pairs, transverse: pairs }), 1),
      replicas,
    });
  },
});
