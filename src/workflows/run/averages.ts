import { BlockSums, jackknifeError, type BlockState } from '../../analysis/block-sums';
import { nextSample, type Ring } from '../../analysis/lag-buffer';
import { countLinks, LINK_STATES, type LinkCounts } from '../../analysis/link-counts';
import { PersistenceAverage, type Persistence } from '../../analysis/persistence';
import { chooseShells, type Shell } from '../../analysis/shells';
import { SpectraAccumulator } from '../../analysis/spectra-accumulator';
import { Tracers } from '../../analysis/tracers';
import { overwrite } from '../../numerics/arrays';
import { rectangularCell } from '../../model/cell';
import { chainCount, speciesCounts } from '../../model/configuration';
import type { AnalysisSettings } from '../../settings/analysis-parameters';
import type { Simulation } from '../../simulation/simulation';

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

export interface AveragesState {
  firstStep: number;
  shells: Shell[];
  counters: Record<'nextFast' | 'nextSlow' | 'lastSample' | 'unbindingsAtStart', number>;
  modes: { rings: Ring[]; sums: BlockState };
  tracers: { rings: Ring[]; sums: BlockState; histogram: Float64Array; paths: Float64Array };
  scalars: BlockState;
  persistence: Float64Array;
}

/** Steps between samples of temperature, link counts and persistence length. */
const SLOW_INTERVAL = 500;
const COLUMNS = LINK_STATES.length + 1;

/** Everything that is averaged over a simulation from one step on. */
export class Averages {
  readonly spectra: SpectraAccumulator;
  readonly tracers: Tracers;
  private readonly persistence: PersistenceAverage;
  private readonly scalars = new BlockSums(1, COLUMNS);
  private unbindingsAtStart = 0;
  /** The numbers of the samples that are due next. */
  private nextFast = 0;
  private nextSlow = 0;

  constructor(
    private readonly simulation: Simulation,
    private readonly settings: AnalysisSettings,
    readonly firstStep: number,
    shells?: Shell[],
  ) {
    const { topology, box } = simulation.engine;
    const cell = rectangularCell(box);
    const interval = settings.sampleEvery * simulation.settings.timestep;
    const sampling = {
      shells: shells ?? chooseShells(cell, settings),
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

  /** Shares its arrays with the running averages: copy it before the next step. */
  state(): AveragesState {
    const { spectra, tracers, nextFast, nextSlow, unbindingsAtStart } = this;
    return {
      firstStep: this.firstStep,
      shells: spectra.sampling.shells,
      counters: { nextFast, nextSlow, unbindingsAtStart, lastSample: spectra.lastSample },
      modes: { rings: spectra.correlator.buffer.rings, sums: spectra.correlator.sums.state() },
      tracers: {
        rings: tracers.buffer.rings,
        sums: tracers.squares.state(),
        histogram: tracers.histogram,
        paths: tracers.paths,
      },
      scalars: this.scalars.state(),
      persistence: this.persistence.sums,
    };
  }

  static restore(simulation: Simulation, settings: AnalysisSettings, state: AveragesState): Averages {
    const averages = new Averages(simulation, settings, state.firstStep, state.shells);
    const { spectra, tracers } = averages;
    const { nextFast, nextSlow, unbindingsAtStart, lastSample } = state.counters;
    Object.assign(averages, { nextFast, nextSlow, unbindingsAtStart });
    if (!(averages.nextStep > simulation.step)) throw new RangeError('its next sample lies in the past');
    spectra.lastSample = lastSample;
    spectra.correlator.buffer.restore(state.modes.rings);
    spectra.correlator.sums.restore(state.modes.sums);
    tracers.buffer.restore(state.tracers.rings);
    tracers.squares.restore(state.tracers.sums);
    overwrite(tracers.histogram, state.tracers.histogram);
    overwrite(tracers.paths, state.tracers.paths);
    overwrite(averages.persistence.sums, state.persistence);
    averages.scalars.restore(state.scalars);
    return averages;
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
