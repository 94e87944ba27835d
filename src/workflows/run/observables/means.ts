import { BlockSums, jackknifeError } from '../../../analysis/block-sums';
import { countLinks, LINK_STATES, type LinkCounts } from '../../../analysis/link-counts';
import { PersistenceAverage, type Persistence } from '../../../analysis/persistence';
import { meanWithError } from '../../../analysis/scatter';
import { chainCount } from '../../../model/configuration';
import { mean, overwrite, sum } from '../../../numerics/arrays';
import { observable } from '../observable';

export interface Estimate {
  value: number;
  /** One standard error, from the blocks of a run or from a study's replicas. */
  error: number;
}

export interface Means {
  /** The steps over which they were taken. */
  from: number;
  to: number;
  temperature: Estimate;
  linkers: Record<keyof LinkCounts, Estimate>;
  persistence: Persistence;
  /** Link-steps per broken link, which unlike the lifetimes seen is not cut short by the run's length. */
  meanLinkLifetime: number;
}

/** Steps between samples. */
const INTERVAL = 500;

function estimates(scalars: BlockSums): Pick<Means, 'temperature' | 'linkers'> {
  const { whole, without } = scalars.replicas(1);
  const estimate = (n: number): Estimate => ({
    value: whole[n],
    error: jackknifeError(without.map((replica) => replica[n])),
  });
  return {
    temperature: estimate(LINK_STATES.length),
    linkers: Object.fromEntries(LINK_STATES.map((name, n) => [name, estimate(n)])) as Means['linkers'],
  };
}

function linksOf({ AA, AB, BB, oneEnd }: Means['linkers']): number {
  return 2 * (AA.value + AB.value + BB.value) + oneEnd.value;
}

function combineMeans(all: Means[]): Means {
  const estimate = (of: (own: Means) => Estimate): Estimate => meanWithError(all.map((own) => of(own).value));
  const [pooled, perChain, spread] = (['pooled', 'mean', 'spread'] as const).map((key) =>
    mean(all.map(({ persistence }) => persistence[key])),
  );
  // A replica in which no link broke has no lifetime, but its link-steps count.
  const linkSteps = all.map(({ linkers, from, to }) => linksOf(linkers) * (to - from));
  const broken = sum(all.map(({ meanLinkLifetime }, n) => linkSteps[n] / meanLinkLifetime || 0));
  return {
    from: all[0].from,
    to: Math.min(...all.map(({ to }) => to)),
    temperature: estimate(({ temperature }) => temperature),
    linkers: Object.fromEntries(
      LINK_STATES.map((name) => [name, estimate(({ linkers }) => linkers[name])]),
    ) as Means['linkers'],
    persistence: { pooled, mean: perChain, spread },
    meanLinkLifetime: broken ? sum(linkSteps) / broken : NaN,
  };
}

/** The averages of temperature, link counts and persistence length. */
export const means = observable({
  savedSchema: ({ object, count, sums, doubles }) =>
    object({ unbindingsAtStart: count, scalars: sums, persistence: doubles }),

  start({ simulation }) {
    if (!simulation) return undefined;
    const scalars = new BlockSums(1, LINK_STATES.length + 1);
    const persistence = new PersistenceAverage(chainCount(simulation.engine.topology));
    let unbindingsAtStart = 0;
    return {
      sampler: {
        every: INTERVAL,
        add(sample) {
          if (sample === 0) unbindingsAtStart = simulation.book.unbindings;
          const state = simulation.engine.configuration();
          const counts = countLinks(state);
          const block = scalars.blockFor(sample);
          [...LINK_STATES.map((name) => counts[name]), simulation.temperature(), 1].forEach(
            (value, n) => (block[n] += value),
          );
          persistence.add(state);
        },
        save: () => ({ unbindingsAtStart, scalars: scalars.state(), persistence: persistence.sums }),
        restore(saved) {
          unbindingsAtStart = saved.unbindingsAtStart;
          scalars.restore(saved.scalars);
          overwrite(persistence.sums, saved.persistence);
        },
      },
      result({ firstStep, lastSample }): Means | undefined {
        if (lastSample < 0) return undefined;
        const { step, book } = simulation;
        const { temperature, linkers } = estimates(scalars);
        const broken = book.unbindings - unbindingsAtStart;
        return {
          from: firstStep,
          to: step,
          temperature,
          linkers,
          persistence: persistence.result(),
          meanLinkLifetime: broken ? (linksOf(linkers) * (step - firstStep)) / broken : NaN,
        };
      },
    };
  },

  combine: combineMeans,

  resultSchema({ object, each, count, real }) {
    const estimate = object({ value: real, error: real });
    return object({
      from: count,
      to: count,
      temperature: estimate,
      linkers: each(LINK_STATES, estimate),
      persistence: each(['pooled', 'mean', 'spread'], real),
      meanLinkLifetime: real,
    });
  },
});
