import { combineRheology, toRheology } from '../../../analysis/rheology';
import { STRESS_EVERY, StressCorrelation } from '../../../analysis/stress-correlation';
import { volumeOf } from '../../../model/shape';
import { overwrite } from '../../../numerics/arrays';
import { observable } from '../observable';

/** The stress, G(t), G′, G″ and the viscosity. A strained box has none, since its stress does not fluctuate about 0. */
export const rheology = observable({
  isWanted: ({ measureStress }) => measureStress === true,

  savedSchema: ({ object, sums, doubles }) => object({ past: doubles, products: sums, means: sums }),

  start({ simulation }) {
    if (simulation?.deformer.heldAt(simulation.step) !== 0) return undefined;
    const correlation = new StressCorrelation();
    const { past, products, means } = correlation;
    return {
      sampler: {
        every: STRESS_EVERY,
        // The stress is that of the step just made, and the first sample follows none.
        add: (sample) => void (sample > 0 && correlation.add(sample - 1, simulation.stress)),
        save: () => ({ past, products: products.state(), means: means.state() }),
        restore(saved) {
          overwrite(past, saved.past);
          products.restore(saved.products);
          means.restore(saved.means);
        },
      },
      result: ({ lastSample }) =>
        toRheology(
          correlation,
          lastSample,
          STRESS_EVERY * simulation.mixture.timestep,
          volumeOf(simulation.engine.shape),
        ),
    };
  },

  combine: combineRheology,

  resultSchema: ({ object, real, reals, replicas }) =>
    object({
      duration: real,
      time: reals,
      G: reals,
      GError: reals,
      omega: reals,
      storage: reals,
      storageError: reals,
      loss: reals,
      lossError: reals,
      viscosity: real,
      viscosityError: real,
      viscosityAtLeast: real,
      pressure: real,
      pressureError: real,
      stress: reals,
      stressError: reals,
      replicas,
    }),
});
