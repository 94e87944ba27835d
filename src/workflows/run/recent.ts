// What a coupled run has been doing lately. It is for watching, so it is not stored and changes no result.
import { countLinks, type LinkCounts } from '../../analysis/link-counts';
import { lengthDensity, LENGTH_BINS, linkerLengths } from '../../analysis/linker-lengths';
import { analyseNetwork } from '../../analysis/network';
import { monomerCount } from '../../model/configuration';
import { mean } from '../../numerics/arrays';
import type { Simulation } from '../../simulation/simulation';

export interface Lately {
  links: { step: number; linkers: LinkCounts }[];
  /** The step at which the settings last changed. */
  changedAt: number;
  /** Whether a cluster wraps the box now. */
  isGel: boolean;
  /** These three are means over the last few thousand steps. */
  linkerTemperature: number;
  linkerLength: number;
  lengthDensity: number[];
}

interface Glance extends Omit<Lately, 'links' | 'changedAt' | 'isGel'> {
  step: number;
  linkers: LinkCounts;
}

/** The least steps between glances, the steps for which they are kept, and how many go into a mean. */
const INTERVAL = 500;
export const RECENT_STEPS = 150_000;
const AVERAGED = 8;

export class Recent {
  changedAt = 0;
  private glances: Glance[] = [];

  constructor(private readonly simulation: Simulation) {
    this.glance();
  }

  /** Call it often; it looks only when that is due. */
  glance(): void {
    const { step, engine } = this.simulation;
    if (step < (this.glances.at(-1)?.step ?? -INTERVAL) + INTERVAL) return;
    const state = engine.configuration();
    const lengths = linkerLengths(state);
    this.glances = this.glances.filter((old) => old.step >= step - RECENT_STEPS);
    this.glances.push({
      step,
      linkers: countLinks(state),
      linkerTemperature: mean(engine.squaredSpeeds().subarray(monomerCount(state))) / 3,
      linkerLength: mean(lengths),
      lengthDensity: lengthDensity(lengths),
    });
  }

  lately(): Lately {
    const average = (pick: (glance: Glance) => number): number =>
      mean(this.glances.slice(-AVERAGED).map(pick));
    return {
      links: this.glances.map(({ step, linkers }) => ({ step, linkers })),
      changedAt: this.changedAt,
      isGel: analyseNetwork(this.simulation.engine.configuration()).wraps.includes(true),
      linkerTemperature: average((glance) => glance.linkerTemperature),
      linkerLength: average((glance) => glance.linkerLength),
      lengthDensity: LENGTH_BINS.map((_, bin) => average((glance) => glance.lengthDensity[bin])),
    };
  }
}
