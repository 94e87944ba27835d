import { BlockSums, jackknifeError } from '../analysis/block-sums';
import { nextSample } from '../analysis/lag-buffer';
import { countLinks, LINK_STATES, type LinkCounts } from '../analysis/link-counts';
import { PersistenceAverage, type Persistence } from '../analysis/persistence';
import { chooseShells } from '../analysis/shells';
import { SpectraAccumulator } from '../analysis/spectra-accumulator';
import { Tracers } from '../analysis/tracers';
import { rectangularCell } from '../numerics/cell';
import { chainCount, speciesCounts } from '../numerics/configuration';
import type { AnalysisSettings } from '../settings/analysis-parameters';
import type { Simulation } from '../simulation/simulation';

export interface Estimate {
  value: number;
  /** One standard error, from block averages. */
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

/** Steps between samples of temperature, link counts and persistence length. */
const SLOW_INTERVAL = 500;
const COLUMNS = LINK_STATES.length + 1;

/** Everything that is averaged over a simulation from one step on. */
export class Averages {
  readonly spectra: SpectraAccumulator;
  readonly tracers: Tracers;
  readonly persistence: PersistenceAverage;
  readonly scalars = new BlockSums(1, COLUMNS);
  unbindingsAtStart = 0;
  /** The numbers of the samples that are due next. */
  nextFast = 0;
  nextSlow = 0;

  constructor(
    private readonly simulation: Simulation,
    private readonly settings: AnalysisSettings,
    readonly firstStep: number,
  ) {
    const { topology, box } = simulation.engine;
    const cell = rectangularCell(box);
    const interval = settings.sampleEvery * simulation.settings.timestep;
    const sampling = {
      shells: chooseShells(cell, settings),
      counts: speciesCounts(topology),
      interval,
      bursts: true,
    };
    this.spectra = new SpectraAccumulator(settings, sampling);
    this.tracers = new Tracers(cell, sampling);
    this.persistence = new PersistenceAverage(chainCount(topology));
  }

  /** The step at which `sample` must next be called. */
  get nextStep(): number {
    return (
      this.firstStep + Math.min(this.nextFast * this.settings.sampleEvery, this.nextSlow * SLOW_INTERVAL)
    );
  }

  sample(): void {
    const elapsed = this.simulation.step - this.firstStep;
    if (elapsed === this.nextFast * this.settings.sampleEvery) this.sampleMotion();
    if (elapsed === this.nextSlow * SLOW_INTERVAL) this.sampleState();
  }

  private sampleMotion(): void {
    const positions = this.simulation.engine.positions(this.spectra.modes.positions);
    this.spectra.add(this.nextFast);
    this.tracers.add(this.nextFast, positions);
    this.nextFast = nextSample(this.spectra.scheme, this.nextFast + 1);
  }

  private sampleState(): void {
    const { simulation } = this;
    if (this.nextSlow === 0) this.unbindingsAtStart = simulation.book.unbindings;
    const state = simulation.engine.configuration();
    const counts = countLinks(state);
    const block = this.scalars.blockFor(this.nextSlow++);
    [...LINK_STATES.map((name) => counts[name]), simulation.temperature(), 1].forEach(
      (value, n) => (block[n] += value),
    );
    this.persistence.add(state);
  }

  means(): Means | undefined {
    if (this.nextSlow === 0) return undefined;
    const { step, book } = this.simulation;
    const { whole, without } = this.scalars.replicas(1);
    const estimate = (n: number): Estimate => ({
      value: whole[n],
      error: jackknifeError(without.map((means) => means[n])),
    });
    const linkers = Object.fromEntries(LINK_STATES.map((name, n) => [name, estimate(n)])) as Means['linkers'];
    const links = 2 * (linkers.AA.value + linkers.AB.value + linkers.BB.value) + linkers.oneEnd.value;
    const broken = book.unbindings - this.unbindingsAtStart;
    return {
      from: this.firstStep,
      to: step,
      temperature: estimate(LINK_STATES.length),
      linkers,
      persistence: this.persistence.result(),
      meanLinkLifetime: broken ? (links * (step - this.firstStep)) / broken : NaN,
    };
  }
}
