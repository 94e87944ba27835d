import type { Configuration } from '../../model/configuration';
import type { Settings } from '../../settings/settings';
import type { Picture } from '../run/picture';
import type { RunResult, RunState, RunStatus } from '../run/run';

export type RunStart = { from?: Configuration; branch?: number } | { saved: RunState };

/** A run on another thread. It answers in the order in which it was asked. */
export interface Runner {
  start(settings: Settings, options: RunStart): Promise<void>;
  runTo(step: number): Promise<void>;
  pause(): Promise<void>;
  status(): Promise<RunStatus & { failure?: string }>;
  result(): Promise<RunResult>;
  picture(withClusters: boolean): Promise<Picture>;
  snapshot(): Promise<Configuration>;
  state(): Promise<RunState>;
}

export interface RunPlan {
  settings: Settings;
  /** The step at which it ends. */
  goal: number;
  /** What is still wanted of it while it has no runner, beside its state. */
  keeps: ('result' | 'picture')[];
  /** Goes before the cause of a failure. */
  label: string;
}

/** One run of a study. It is on a runner, or is parked as a saved state, or has not begun. */
export class StudyRun {
  runner?: Runner;
  /** As of its last stop. */
  step: number;
  private parked: { result?: RunResult; picture?: Picture } = {};

  /** `start` is dropped while a runner has the run. */
  constructor(
    readonly plan: RunPlan,
    private start: RunStart | undefined,
  ) {
    this.step = this.saved?.simulation.step ?? 0;
  }

  get hasBegun(): boolean {
    return Boolean(this.runner ?? this.saved);
  }

  async load(runner: Runner): Promise<void> {
    await runner.start(this.plan.settings, this.start!);
    this.runner = runner;
    this.start = undefined;
    this.parked = {};
  }

  /** Frees its runner, which must be at rest. */
  async park(): Promise<void> {
    const { keeps } = this.plan;
    const [saved, result, picture] = await Promise.all([
      this.state(),
      keeps.includes('result') ? this.result() : undefined,
      keeps.includes('picture') ? this.picture() : undefined,
    ]);
    this.start = { saved };
    this.parked = { result, picture };
    this.runner = undefined;
  }

  async stepNow(): Promise<number> {
    return this.runner ? (await this.runner.status()).report.step : this.step;
  }

  async state(): Promise<RunState> {
    return this.runner?.state() ?? this.saved!;
  }

  async result(): Promise<RunResult> {
    return this.runner?.result() ?? this.parked.result!;
  }

  async picture(): Promise<Picture> {
    return this.runner?.picture(true) ?? this.parked.picture!;
  }

  private get saved(): RunState | undefined {
    return this.start && 'saved' in this.start ? this.start.saved : undefined;
  }
}
