import { BlockSums, jackknifeError } from '../../../analysis/block-sums';
import { leavingEachOut, meanWithError, type Replicated } from '../../../analysis/scatter';
import { NO_LINK } from '../../../model/configuration';
import { markMotors } from '../../../model/motors';
import { volumeOf } from '../../../model/shape';
import { hasActivity } from '../../../settings/activity';
import { DEFAULTS } from '../../../settings/settings';
import type { Simulation } from '../../../simulation/simulation';
import { observable } from '../observable';
import type { Estimate } from './means';

/**
 * What a driven mixture does, averaged over the run.
 *
 * @example
 * activity.motors?.speed; // { value, error }, in monomers per unit time
 */
export interface Activity extends Replicated {
  /** −(σ_xx + σ_yy + σ_zz)/3, in kT/σ³. Below 0 the mixture pulls on the walls. */
  pressure: Estimate;
  /** Of the motors' bound ends. Absent if there are no motors, and NaN while none has been bound. */
  motors?: {
    /** Net steps towards the plus end, for one end in one unit of time. A step is one monomer. */
    speed: Estimate;
    /** Steps towards the plus end, and away from it, counted in the same way. */
    forward: Estimate;
    backward: Estimate;
    /** The share that are on the last tenth of their chain. */
    nearPlusEnd: Estimate;
  };
  /** The mean number of those ends. */
  boundEnds?: number;
}

/** Steps between samples. */
const INTERVAL = 500;
const COLUMNS = ['pressure', 'forward', 'backward', 'bound', 'nearPlusEnd'] as const;
type Sample = Record<(typeof COLUMNS)[number], number>;

export function pressureOf(simulation: Simulation): number {
  const { engine } = simulation;
  const [xx, yy, zz] = engine.evaluate().stress;
  return (engine.particles * simulation.temperature()) / volumeOf(engine.shape) - (xx + yy + zz) / 3;
}

export function countBoundEnds({ engine, book, mixture }: Simulation): Pick<Sample, 'bound' | 'nearPlusEnd'> {
  const { chainStarts, linkers } = engine.topology;
  const isMotor = markMotors(linkers, mixture.motorShare);
  const counts = { bound: 0, nearPlusEnd: 0 };
  engine.links.forEach((monomer, bead) => {
    if (monomer === NO_LINK || !isMotor[bead >> 1]) return;
    const [first, end] = [chainStarts[book.chainOf[monomer]], chainStarts[book.chainOf[monomer] + 1]];
    counts.bound++;
    if (end - monomer <= Math.ceil((end - first) / 10)) counts.nearPlusEnd++;
  });
  return counts;
}

function toActivity(sums: BlockSums, { mixture }: Simulation): Activity {
  const { whole, without } = sums.replicas(1);
  const named = (means: Float64Array): Sample =>
    Object.fromEntries(COLUMNS.map((name, n) => [name, means[n]])) as Sample;
  const estimate = (of: (means: Sample) => number): Estimate => ({
    value: of(named(whole)),
    error: jackknifeError(without.map((replica) => of(named(replica)))),
  });
  const rate = (of: (means: Sample) => number): Estimate =>
    estimate((means) => of(means) / (means.bound * INTERVAL * mixture.timestep));
  return {
    pressure: estimate((means) => means.pressure),
    ...(mixture.stepChance > 0 && {
      motors: {
        speed: rate((means) => means.forward - means.backward),
        forward: rate((means) => means.forward),
        backward: rate((means) => means.backward),
        nearPlusEnd: estimate((means) => means.nearPlusEnd / means.bound),
      },
      boundEnds: named(whole).bound,
    }),
  };
}

function combineActivity(all: Activity[]): Activity {
  // Each is a ratio to the bound ends, so a replica weighs as many as it has.
  const perEnd = (name: keyof NonNullable<Activity['motors']>): Estimate => {
    const rows = all.map(({ motors, boundEnds = 0 }) => [
      boundEnds && boundEnds * motors![name].value,
      boundEnds,
    ]);
    const [value, ...without] = leavingEachOut(rows).map(([total, ends]) => total / ends);
    return { value, error: jackknifeError(without) };
  };
  return {
    pressure: meanWithError(all.map(({ pressure }) => pressure.value)),
    ...(all[0].motors && {
      motors: {
        speed: perEnd('speed'),
        forward: perEnd('forward'),
        backward: perEnd('backward'),
        nearPlusEnd: perEnd('nearPlusEnd'),
      },
      boundEnds: meanWithError(all.map(({ boundEnds = 0 }) => boundEnds)).value,
    }),
    replicas: all.length,
  };
}

/** The pressure and the motors' speed, of an active mixture or of its passive twin. */
export const activity = observable({
  isWanted(given) {
    const settings = { ...DEFAULTS, ...given };
    return hasActivity(settings) || settings.control === 'passive';
  },

  savedSchema: ({ object, count, sums }) => object({ forward: count, backward: count, sums }),

  start({ simulation }) {
    if (!simulation) return undefined;
    const sums = new BlockSums(1, COLUMNS.length);
    const before = { forward: 0, backward: 0 };
    return {
      sampler: {
        every: INTERVAL,
        add(sample) {
          const { steps } = simulation.book;
          if (sample > 0) {
            const values: Sample = {
              pressure: pressureOf(simulation),
              forward: steps.forward - before.forward,
              backward: steps.backward - before.backward,
              ...countBoundEnds(simulation),
            };
            const block = sums.blockFor(sample - 1);
            [...COLUMNS.map((name) => values[name]), 1].forEach((value, n) => (block[n] += value));
          }
          Object.assign(before, steps);
        },
        save: () => ({ ...before, sums: sums.state() }),
        restore({ forward, backward, ...saved }) {
          Object.assign(before, { forward, backward });
          sums.restore(saved.sums);
        },
      },
      result: ({ lastSample }) => (lastSample > 0 ? toActivity(sums, simulation) : undefined),
    };
  },

  combine: combineActivity,

  resultSchema({ object, each, optional, real, replicas }) {
    const estimate = object({ value: real, error: real });
    return object({
      pressure: estimate,
      motors: optional(each(['speed', 'forward', 'backward', 'nearPlusEnd'], estimate)),
      boundEnds: optional(real),
      replicas,
    });
  },
});
