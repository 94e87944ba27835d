import type { Helper } from '../simulation/crew';
import type { Simulation } from '../simulation/simulation';
import { usefulThreads } from '../simulation/threads';

/** Starts this many helper threads. */
export type Hire = (count: number) => Helper[] | Promise<Helper[]>;

/** The helpers of one run worker. They are started when a system first needs them, and serve its later systems too. */
export class Staff {
  hire?: Hire;
  /** The most threads for one system, with the worker's own. */
  threads = 1;
  private readonly helpers: Helper[] = [];
  private simulation?: Simulation;

  /** The system runs meanwhile, and goes on alone if no helpers can be had. */
  async assignTo(simulation: Simulation): Promise<void> {
    this.simulation?.useHelpers([]);
    this.simulation = simulation;
    const wanted = usefulThreads(simulation.engine.particles, this.threads) - 1;
    const missing = wanted - this.helpers.length;
    try {
      if (missing > 0) this.helpers.push(...((await this.hire?.(missing)) ?? []));
      if (this.simulation === simulation) simulation.useHelpers(this.helpers.slice(0, wanted));
    } catch {
      // Threads only make it faster.
    }
  }
}
