import { analyseNetwork, type Network } from '../../analysis/network';
import type { Shell } from '../../analysis/shells';
import { chainCount } from '../../model/configuration';
import { dynamicsDiffer } from '../../settings/mixture';
import { ANALYSIS_KEYS, differ, type Settings } from '../../settings/settings';
import { Simulation, type SimulationState, type StartOptions } from '../../simulation/simulation';
import { Averages } from './averages';
import type { AveragesState } from './averages-state';
import { checkRun } from './check-run';
import { History } from './history';
import { liveSubject } from './live-subject';
import type { Results } from './observables/list';
import { reportOn, type Report } from './report';

export interface HistoryEntry extends Report {
  /** The share of all chains that are in the largest cluster. */
  largestCluster: number;
}

/** What is cheap enough to ask for several times a second. */
export interface RunStatus extends Pick<Results, 'means'> {
  report: Report;
  history: HistoryEntry[];
  /** The first checked step at which a cluster wrapped the box. */
  gelStep?: number;
}

export interface RunResult extends RunStatus, Results {}

export interface RunState {
  simulation: SimulationState;
  averages: AveragesState;
  history: { entries: HistoryEntry[]; spacing: number };
  gelStep?: number;
}

/** Steps between checks for the gel point, and at first between entries of the history. */
export const CHECK_INTERVAL = 500;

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
      checkRun(settings, simulation.configuration);
      this.simulation = Simulation.restore(settings, simulation);
      this.averages = this.newAverages(settings, averages.shells);
      this.averages.restore(averages, this.step);
      Object.assign(this.history, { entries: [...history.entries], spacing: history.spacing });
      this.gelStep = gelStep;
    } else {
      const shells = checkRun(settings, start.from);
      this.simulation = new Simulation(settings, start);
      this.averages = this.newAverages(settings, shells);
      this.check();
    }
    this.averages.sample(this.step);
  }

  get step(): number {
    return this.simulation.step;
  }

  advance(steps: number): void {
    for (const end = this.step + steps; this.step < end;) {
      const nextCheck = this.step + CHECK_INTERVAL - (this.step % CHECK_INTERVAL);
      this.simulation.advance(Math.min(end, nextCheck, this.averages.nextStep) - this.step);
      this.averages.sample(this.step);
      if (this.step === nextCheck) this.check();
    }
  }

  /**
   * Takes new forces, rates or analysis settings. Averages restart if they would mix two systems.
   * If it throws, nothing has changed.
   */
  update(settings: Settings): void {
    const { topology, box } = this.simulation.engine;
    const shells = checkRun(settings, { ...topology, box });
    const restarts =
      dynamicsDiffer(this.settings, settings) || differ(this.settings, settings, ANALYSIS_KEYS);
    // They are made first, since there may be no memory for them.
    const averages = restarts
      ? this.newAverages(settings, shells)
      : new Averages(this.averages.subject, settings, Math.max(this.step, settings.discard), this.averages);
    this.simulation.update(settings);
    this.settings = settings;
    this.averages = averages;
    averages.sample(this.step);
  }

  restartAverages(): void {
    this.averages = this.newAverages(this.settings, this.averages.subject.shells);
    this.averages.sample(this.step);
  }

  status(): RunStatus {
    return {
      report: reportOn(this.simulation),
      history: this.history.entries,
      gelStep: this.gelStep,
      means: this.averages.result('means'),
    };
  }

  result(): RunResult {
    return { ...this.status(), ...this.averages.results() };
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

  private newAverages(settings: Settings, shells: Shell[]): Averages {
    const subject = liveSubject(this.simulation, settings, shells);
    return new Averages(subject, settings, Math.max(this.step, settings.discard));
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
