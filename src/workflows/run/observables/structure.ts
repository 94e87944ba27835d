import { analyseNetwork, type Network } from '../../../analysis/network';
import { orderParameter } from '../../../analysis/order-parameter';
import { meanRow } from '../../../analysis/scatter';
import type { Configuration } from '../../../model/configuration';
import { linearSpace } from '../../../numerics/arrays';
import { observable } from '../observable';

export interface Structure {
  step: number;
  network: Omit<Network, 'clusterOf'>;
  order: { radius: number[]; value: number[] };
  /** Broken links by lifetime: entry n counts those of 2ⁿ ≤ steps < 2ⁿ⁺¹. */
  lifetimes: number[];
}

const ORDER_RADII = linearSpace(1, 5, 17);

export function structureOf(state: Configuration): Pick<Structure, 'network' | 'order'> {
  const { clusterSizes, wraps, loops, bridges } = analyseNetwork(state);
  return {
    network: { clusterSizes, wraps, loops, bridges },
    order: { radius: ORDER_RADII, value: orderParameter(state, ORDER_RADII) },
  };
}

/** The network and the chains' alignment at the present step. */
export const structure = observable({
  start: ({ simulation }) =>
    simulation && {
      result: (): Structure => ({
        step: simulation.step,
        ...structureOf(simulation.engine.configuration()),
        lifetimes: Array.from(simulation.book.lifetimes),
      }),
    },

  // The network and its lifetimes are those of the first replica.
  combine: (all) => ({
    ...all[0],
    order: { radius: ORDER_RADII, value: meanRow(all.map(({ order }) => order.value)).value },
  }),

  resultSchema: ({ object, list, tuple, flag, count, reals }) =>
    object({
      step: count,
      network: object({
        clusterSizes: list(count),
        wraps: tuple([flag, flag, flag]),
        loops: count,
        bridges: count,
      }),
      order: object({ radius: reals, value: reals }),
      lifetimes: reals,
    }),
});
