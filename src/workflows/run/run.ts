import { analyseNetwork, type Network } from '../../analysis/network';
import { orderParameter } from '../../analysis/order-parameter';
import { chooseShells } from '../../analysis/shells';
import type { Spectra } from '../../analysis/spectra';
import type { Motion } from '../../analysis/tracers';
import { linearSpace } from '../../numerics/arrays';
import { rectangularCell } from '../../model/cell';
import { chainCount, type Configuration } from '../../model/configuration';
import { ANALYSIS_KEYS, differ, dynamicsDiffer, type Settings } from '../../settings/settings';
import { Simulation, type SimulationState, type StartOptions } from '../../simulation/simulation';
import { Averages, type AveragesState, type Means } from './averages';
import { History } from './history';
import { reportOn, type Report } from './report';

export interface HistoryEntry extends Report {
  /** The share of all chains that are in the largest cluster. */
  largestCluster: number;
}

/** What is cheap enough to ask for several times a second. */
export interface RunStatus {
  report: Report;
  history: HistoryEntry[];
  /** The first checked step at which a cluster wrapped the box. */
  gelStep?: number;
  means?: Means;
}

export interface Structure {
  step: number;
  network: Omit<Network, 'clusterOf'>;
  order: { radius: number[]; value: number[] };
  /** Broken links by lifetime: entry n counts those of 2ⁿ ≤ steps < 2ⁿ⁺¹. */
  lifetimes: number[];
}

export interface RunResult extends RunStatus {
  spectra?: Spectra;
  motion?: Motion;
  structure?: Structure;
}

export interface RunState {
  simulation: SimulationState;
  averages: AveragesState;
  history: { entries: HistoryEntry[]; spacing: number };
  gelStep?: number;
}

/** Steps between checks for the gel point, and at first between entries of the history. */
export const CHECK_INTERVAL = 500;
const ORDER_RADII = linearSpace(1, 5, 17);

export function structureOf(state: Configuration): Pick<Structure, 'network' | 'order'> {
  const { clusterSizes, wraps, loops, bridges } = analyseNetwork(state);
  return {
    network: { clusterSizes, wraps, loops, bridges },
    order: { radius: ORDER_RADII, value: orderParameter(state, ORDER_RADII) },
  };
}

/** A simulation with its measurements. They fall on fixed steps, however `advance` is called. */
export class Run {
  readonly simulation: Simulation;
  readonly history = new History<HistoryEntry>(CHECK_INTERVAL);
  averages: Averages;
  gelStep?: number;

  constructor(
    public settings: Settings,
    start: StartOptions | { saved: RunState } = {},
  ) {
    if ('saved' in start) {
      const { simulation, averages, history, gelStep } = start.saved;
      this.simulation = Simulation.restore(settings, simulation);
      this.averages = Averages.restore(this.simulation, settings, averages);
      Object.assign(this.history, { entries: [...history.entries], spacing: history.spacing });
      this.gelStep = gelStep;
    } else {
      this.simulation = new Simulation(settings, start);
      this.averages = this.restartAverages();
      this.check();
    }
  }

  get step(): number {
    return this.simulation.step;
  }

  advance(steps: number): void {
    for (const end = this.step + steps; this.step < end;) {
      const nextCheck = this.step + CHECK_INTERVAL - (this.step % CHECK_INTERVAL);
      this.simulation.advance(Math.min(end, nextCheck, this.averages.nextStep) - this.step);
      this.averages.sample();
      if (this.step === nextCheck) this.check();
    }
  }

  /** Takes new forces, rates or analysis settings. Averages restart if they would mix two systems. */
  update(settings: Settings): void {
    const before = this.settings;
    // This throws for a range of q that the box cannot give, and must do so before anything has changed.
    chooseShells(rectangularCell(this.simulation.engine.box), settings);
    this.simulation.update(settings);
    this.settings = settings;
    if (dynamicsDiffer(before, settings) || differ(before, settings, ANALYSIS_KEYS)) this.restartAverages();
  }

  restartAverages(): Averages {
    this.averages = new Averages(this.simulation, this.settings, Math.max(this.step, this.settings.discard));
    this.averages.sample();
    return this.averages;
  }

  status(): RunStatus {
    return {
      report: reportOn(this.simulation),
      history: this.history.entries,
      gelStep: this.gelStep,
      means: this.averages.means(),
    };
  }

  spectra(): Spectra | undefined {
    return this.averages.spectra.result();
  }

  motion(): Motion | undefined {
    return this.averages.tracers.result(this.averages.spectra.lastSample);
  }

  structure(): Structure {
    return {
      step: this.step,
      ...structureOf(this.simulation.engine.configuration()),
      lifetimes: Array.from(this.simulation.book.lifetimes),
    };
  }

  result(): RunResult {
    return { ...this.status(), spectra: this.spectra(), motion: this.motion(), structure: this.structure() };
  }

  /** Copy it before the next step. */
  state(): RunState {
    const { entries, spacing } = this.history;
    return {
      simulation: this.simulation.state(),
      averages: this.averages.state(),
      history: { entries, spacing },
      gelStep: this.gelStep,
    };
  }

  private check(): void {
    const { simulation, step } = this;
    const network = (): Network => analyseNetwork(simulation.engine.configuration());
    const couldGel = simulation.book.bindings > 0 || step === 0;
    if (this.gelStep === undefined && couldGel && network().wraps.includes(true)) this.gelStep = step;
    this.history.offer(step, () => ({
      ...reportOn(simulation),
      largestCluster: network().clusterSizes[0] / chainCount(simulation.engine.topology),
    }));
  }
}
