import { transfer } from 'comlink';
import type { Configuration } from '../model/configuration';
import { InputError, messageOf } from '../base/input-error';
import { hasActivity, hasDrivenMotors } from '../settings/activity';
import { dynamicsDiffer } from '../settings/mixture';
import type { Settings } from '../settings/settings';
import { Centring } from '../workflows/run/centring';
import { asStrained, pictureOf, type Picture } from '../workflows/run/picture';
import { Recent, type Lately } from '../workflows/run/recent';
import { RecentActivity, type ActivityReading } from '../workflows/run/recent-activity';
import { Recorder } from '../workflows/run/recorder';
import { Run, type RunResult, type RunState, type RunStatus, type Straining } from '../workflows/run/run';
import { Tensions } from '../workflows/run/tensions';
import type { RunStart } from '../workflows/study/study-run';
import { Pacer } from './pacer';
import { Staff, type Hire } from './staff';

export interface HostStatus extends RunStatus {
  stepsPerSecond: number;
  threads: number;
  straining: Straining;
  /** Whether the bonds' tensions have been averaged for long enough to show. */
  hasTensions: boolean;
  /** Only of a coupled run. */
  lately?: Lately;
  /** From when the run first had motors, or hot or cold linkers. */
  readings?: ActivityReading[];
  /** Why the run has stopped for good. */
  failure?: string;
}

/** The parts of a result that take time to compute, and so are sent only when they are on screen. */
export type Detail = Exclude<keyof RunResult, keyof RunStatus | 'replicas'>;

/** About 1 GB of text. */
const MAX_RECORDED = 2e7;
/** Tensions are averaged for this many steps after a picture last wanted them. */
export const TENSIONS_OUTLAST = 50_000;

/** One run on its own worker. It steps towards a goal, and answers between slices. */
export class RunHost {
  private run!: Run;
  private recent?: Recent;
  private centring?: Centring;
  private recentActivity?: RecentActivity;
  private tensions?: Tensions;
  private tensionsWantedAt = 0;
  private readonly pacer = new Pacer();
  private readonly staff = new Staff();
  private goal = 0;
  private maxRate = Infinity;
  private stepping?: Promise<void>;
  private failure?: string;
  private advance = (steps: number): void => this.run.advance(steps);

  start(settings: Settings, options: RunStart, onProgress?: (share: number) => void): void {
    this.run = new Run(settings, { ...options, onProgress });
    this.recent = settings.coupled ? new Recent(this.run.simulation) : undefined;
    this.failure = this.tensions = this.centring = this.recentActivity = undefined;
    void this.staff.assignTo(this.run.simulation);
  }

  hireFrom(hire: Hire): void {
    this.staff.hire = hire;
  }

  /** For the systems that are started from now on. */
  allowThreads(threads: number): void {
    this.staff.threads = threads;
  }

  /** Resolves when the run stops: at `step`, at a later call's goal, or on failure. */
  runTo(step: number, maxRate = Infinity): Promise<void> {
    this.goal = step;
    this.maxRate = maxRate;
    this.stepping ??= this.stepToGoal().finally(() => (this.stepping = undefined));
    return this.stepping;
  }

  runFor(steps: number): Promise<void> {
    return this.runTo(this.run.step + steps);
  }

  pause(): void {
    this.goal = 0;
  }

  update(settings: Settings): void {
    const before = this.run.settings;
    this.run.update(settings);
    // Showing the currents changes nothing in the system.
    if (
      this.recent &&
      (before.measureCurrents === settings.measureCurrents || dynamicsDiffer(before, settings))
    )
      this.recent.changedAt = this.run.step;
  }

  restartAverages(): void {
    this.run.restartAverages();
  }

  pull(strain: number): void {
    this.run.pull(strain);
  }

  repeatProtocol(): void {
    this.run.repeatProtocol();
  }

  status(): HostStatus {
    return {
      ...this.run.status(),
      stepsPerSecond: this.stepping ? this.pacer.stepsPerSecond : 0,
      threads: this.run.simulation.threads,
      straining: this.run.straining(),
      hasTensions: this.tensions?.isReady ?? false,
      lately: this.recent?.lately(),
      readings: this.recentActivity?.readings,
      failure: this.failure,
    };
  }

  /** With the milliseconds that they took, so that the page can ask less often for dear ones. */
  details(wanted: readonly Detail[]): [Pick<RunResult, Detail>, number] {
    const started = performance.now();
    const { averages, curve } = this.run;
    const details = {
      ...averages.results(wanted.filter((name) => name !== 'curve')),
      // The last experiment's curve goes as soon as another is planned.
      ...(wanted.includes('curve') && { curve: curve.isRecording ? curve.result() : undefined }),
    };
    return [details, performance.now() - started];
  }

  picture(withClusters: boolean, withTensions = false): Picture {
    const { simulation, settings, step } = this.run;
    const { mode, strain } = this.run.straining();
    this.tensions = withTensions ? (this.tensions ?? new Tensions(simulation)) : undefined;
    this.tensionsWantedAt = step;
    const plain = pictureOf(simulation.engine.configuration(), settings, withClusters);
    if (hasDrivenMotors(settings)) (this.centring ??= new Centring()).follow(plain, step);
    const picture = {
      ...asStrained(this.centring?.shifted(plain) ?? plain, simulation.deformer.state.rest, mode, strain),
      ...(this.tensions && { tensions: this.tensions.ofParticles() }),
    };
    return transfer(picture, [picture.positions.buffer]);
  }

  result(): RunResult {
    return this.run.result();
  }

  state(): RunState {
    // The reply is sent a moment later, by when a running slice could have changed shared arrays.
    return structuredClone(this.run.state());
  }

  /** The running system, for a LAMMPS file or job. */
  bondedSnapshot(): Configuration {
    return this.run.simulation.bondedSnapshot();
  }

  /** Runs on for this many frames, and returns them as a LAMMPS dump. `pause` ends it early. */
  async record(
    frames: number,
    every: number,
    withVelocities: boolean,
    onProgress: (share: number) => void,
  ): Promise<Blob> {
    const { run } = this;
    if (frames * run.simulation.engine.particles > MAX_RECORDED) {
      throw new InputError(
        'A recording holds at most 20 million particle-frames. The command line has no such limit.',
      );
    }
    this.pause();
    await this.stepping;
    const parts: Blob[] = [];
    const recorder = new Recorder(
      run.simulation,
      every,
      (steps) => run.advance(steps),
      (text) => parts.push(new Blob([text])),
      withVelocities,
    );
    const [first, steps] = [run.step, (frames - 1) * every];
    this.advance = (count) => {
      recorder.advance(count);
      onProgress((run.step - first) / steps);
    };
    await this.runTo(first + steps).finally(() => (this.advance = (count) => this.run.advance(count)));
    return new Blob(parts);
  }

  snapshot(): Configuration {
    return this.run.simulation.snapshot();
  }

  private advanceWatched(steps: number): void {
    if (this.run.step > this.tensionsWantedAt + TENSIONS_OUTLAST) this.tensions = undefined;
    if (this.tensions) this.tensions.follow(steps, this.advance);
    else this.advance(steps);
  }

  private async stepToGoal(): Promise<void> {
    try {
      while (this.run.step < this.goal) {
        const { settings, simulation } = this.run;
        if (hasActivity(settings)) this.recentActivity ??= new RecentActivity(simulation);
        await this.pacer.runSlice(
          (steps) => this.advanceWatched(steps),
          this.goal - this.run.step,
          this.maxRate,
        );
        this.recent?.glance();
        this.recentActivity?.glance();
      }
    } catch (error) {
      this.failure = messageOf(error);
    }
  }
}
