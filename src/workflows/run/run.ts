import { analyseNetwork, type Network } from '../../analysis/network';
import type { Replicated } from '../../analysis/scatter';
import { chooseShells, lowestWaveNumber, type Shell } from '../../analysis/shells';
import { chainCount } from '../../model/configuration';
import { cellOf, type StrainMode } from '../../model/shape';
import { dynamicsDiffer } from '../../settings/mixture';
import { ANALYSIS_KEYS, differ, type Settings } from '../../settings/settings';
import { Simulation, type SimulationState, type StartOptions } from '../../simulation/simulation';
import { strainLimits } from '../../simulation/strain-limits';
import { Averages } from './averages';
import type { AveragesState } from './averages-state';
import { checkRun } from './check-run';
import { History } from './history';
import { liveSubject } from './live-subject';
import type { Results } from './observables/list';
import { reportOn, type Report } from './report';
import { CurveRecorder, type CurveState, type StressCurve } from './stress-curve';

export interface HistoryEntry extends Report {
  /** The share of all chains that are in the largest cluster. */
  largestCluster: number;
}

/** Where the box is in its deformation. */
export interface Straining {
  mode: StrainMode;
  strain: number;
  /** Where it is going, or an oscillation's amplitude. */
  target: number;
  isMoving: boolean;
  /** The step that a protocol is waiting for. */
  startsAt?: number;
  /** How far the chosen kind of deformation can go, and whether more was asked for. */
  limits: [least: number, most: number];
  isLimited: boolean;
}

/** What is cheap enough to ask for several times a second. */
export interface RunStatus extends Pick<Results, 'means'> {
  report: Report;
  /** Up to 400 evenly spaced reports, over the whole run. */
  history: HistoryEntry[];
  /** The first checked step at which a cluster wrapped the box. */
  gelStep?: number;
}

/**
 * All that has been measured on a run. A measurement is absent while it is switched off or has too few samples.
 *
 * @example
 * const { means, spectra, history } = simulation.result();
 * const bridges = means?.linkers.AB; // { value, error }
 */
export interface RunResult extends RunStatus, Results, Replicated {
  /** Of the latest deformation. */
  curve?: StressCurve;
}

export interface RunState {
  simulation: SimulationState;
  averages: AveragesState;
  history: { entries: HistoryEntry[]; spacing: number };
  gelStep?: number;
  curve?: CurveState;
}

/** Steps between checks for the gel point, and at first between entries of the history. */
const CHECK_INTERVAL = 500;
/** The step at which averages begin while the box is moving. */
const NEVER = 1e15;

/** A simulation with its measurements. They fall on fixed steps, however `advance` is called. */
export class Run {
  readonly simulation: Simulation;
  readonly history = new History<HistoryEntry>(CHECK_INTERVAL);
  readonly curve: CurveRecorder;
  averages: Averages;
  gelStep?: number;

  constructor(
    public settings: Settings,
    start: StartOptions | { saved: RunState } = {},
  ) {
    if ('saved' in start) {
      const { simulation, averages, history, gelStep } = start.saved;
      checkRun(settings, { ...simulation.configuration, ...simulation.deformer?.rest });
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
    this.curve = new CurveRecorder(this.simulation);
    if ('saved' in start) this.curve.state = structuredClone(start.saved.curve);
    this.curve.begin();
    this.averages.sample(this.step);
  }

  get step(): number {
    return this.simulation.step;
  }

  advance(steps: number): void {
    const { simulation, curve } = this;
    for (const end = this.step + steps; this.step < end;) {
      const nextCheck = this.step + CHECK_INTERVAL - (this.step % CHECK_INTERVAL);
      const [nextChange, nextStress] = [simulation.deformer.nextChangeAfter(this.step), curve.nextStep];
      simulation.measuresStress = this.settings.measureStress || curve.isRecording;
      simulation.advance(
        Math.min(end, nextCheck, nextChange, nextStress, this.averages.nextStep) - this.step,
      );
      if (this.step === nextStress) curve.sample();
      if (this.step === nextChange) this.restartAverages();
      this.averages.sample(this.step);
      if (this.step === nextCheck) this.check();
    }
  }

  /**
   * Takes new forces, rates or analysis settings. Averages restart if they would mix two systems.
   * If it throws, nothing has changed.
   */
  update(settings: Settings): void {
    const { engine, deformer } = this.simulation;
    const shells = this.shellsNow(
      settings,
      checkRun(settings, { ...engine.topology, ...deformer.state.rest }),
    );
    const movesDifferently = dynamicsDiffer(this.settings, settings);
    const restarts = movesDifferently || differ(this.settings, settings, ANALYSIS_KEYS);
    // They are made first, since there may be no memory for them.
    const averages = restarts
      ? this.newAverages(settings, shells)
      : new Averages(this.averages.subject, settings, this.firstStep(settings), this.averages);
    const plan = deformer.state;
    const held = deformer.heldAt(this.step);
    this.simulation.update(settings);
    if (movesDifferently) this.curve.restartCycles();
    this.settings = settings;
    this.averages = averages;
    averages.sample(this.step);
    if (deformer.state !== plan) this.followPlan(held);
  }

  /** Strains the box towards `strain`. Averages wait while it moves, and begin afresh when it stops. */
  pull(strain: number): void {
    const held = this.simulation.deformer.heldAt(this.step);
    this.simulation.pull(strain);
    this.followPlan(held);
  }

  /** Goes back to no strain, and begins the protocol again. By hand, it only goes back. */
  repeatProtocol(): void {
    const { deformer } = this.simulation;
    const held = deformer.heldAt(this.step);
    deformer.follow(this.settings, this.step);
    this.followPlan(held);
  }

  straining(): Straining {
    const { deformer } = this.simulation;
    const { step } = this;
    const { rest, legs, since = 0, isLimited } = deformer.state;
    return {
      mode: deformer.legAt(step)?.mode ?? this.settings.deformation,
      strain: deformer.strainAt(step),
      target: legs.at(-1)?.to ?? 0,
      isMoving: deformer.isMovingAt(step),
      ...(since > step && { startsAt: since }),
      limits: strainLimits(rest, this.settings.deformation),
      isLimited,
    };
  }

  restartAverages(): void {
    this.averages = this.newAverages(
      this.settings,
      this.shellsNow(this.settings, this.averages.subject.shells),
    );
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
    return {
      ...this.status(),
      ...this.averages.results(),
      ...(this.curve.state && { curve: this.curve.result() }),
    };
  }

  /** Copy it before the next step. */
  state(): RunState {
    const { entries, spacing } = this.history;
    return {
      simulation: this.simulation.state(),
      averages: this.averages.state(),
      history: { entries, spacing },
      gelStep: this.gelStep,
      ...(this.curve.state && { curve: this.curve.state }),
    };
  }

  private followPlan(heldBefore: number | undefined): void {
    this.curve.notePlan();
    if (this.simulation.deformer.heldAt(this.step) !== heldBefore) this.restartAverages();
  }

  private firstStep({ discard }: Settings): number {
    return this.simulation.deformer.isMovingAt(this.step) ? NEVER : Math.max(this.step, discard);
  }

  /** A box that has been deformed needs wave vectors of its own. */
  private shellsNow(settings: Settings, usual: Shell[]): Shell[] {
    const { deformer, engine } = this.simulation;
    if (deformer.legAt(this.step) === undefined || deformer.isMovingAt(this.step)) return usual;
    const cell = cellOf(engine.shape);
    return chooseShells(cell, { ...settings, qMax: Math.max(settings.qMax, lowestWaveNumber(cell)) });
  }

  private newAverages(settings: Settings, shells: Shell[]): Averages {
    const subject = liveSubject(this.simulation, settings, shells);
    return new Averages(subject, settings, this.firstStep(settings));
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
