import type { Configuration } from '../../model/configuration';
import { InputError } from '../../base/input-error';
import { controlOf, unlinkedOf } from '../../settings/activity';
import { mixtureKeys } from '../../settings/mixture';
import { protocolKeys } from '../../settings/protocol';
import {
  ANALYSIS_KEYS,
  DEFAULTS,
  PARAMETERS,
  pick,
  STUDY_KEYS,
  type Key,
  type Settings,
} from '../../settings/settings';
import { checkRun } from '../run/check-run';
import { pictureOf, type Picture } from '../run/picture';
import type { RunResult, RunState, RunStatus } from '../run/run';

export type RunStart = { from?: Configuration; branch?: number } | { saved: RunState };

/** A run on another thread. */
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

export interface StudyResult {
  settings: Settings;
  linked: RunResult;
  control: RunResult;
  pictures: Record<'start' | 'linked' | 'control', Picture>;
}

/** All that is needed to continue a study bit for bit. */
export interface StudyState {
  settings: Settings;
  /** The equilibration alone, or the linked run and its control. */
  runs: RunState[];
  /** The state at the fork. */
  start?: Picture;
}

export interface StudyProgress {
  stage: 'building' | 'equilibrating' | 'settling' | 'measuring' | 'done';
  /** Steps from the very start; after the fork, of the run that is behind. */
  steps: number;
  total: number;
}

/** The settings on which a study's result depends. */
export function studyKeys(settings: Settings): Key[] {
  const protocol = settings.protocol === 'hand' ? [] : protocolKeys(settings);
  // A study's averages and its protocol begin when it has settled.
  const timed = [...ANALYSIS_KEYS, ...protocol].filter((key) => key !== 'discard' && key !== 'deformAfter');
  return [...mixtureKeys(settings), ...timed, ...STUDY_KEYS, 'control', 'measureStress', 'measureCurrents'];
}

export function checkStudy(settings: Settings): void {
  checkRun(settings);
  if (settings.kinetics === 'off')
    throw new InputError('A study compares a reacting run with a control, so kinetics must not be off.');
}

export function progressOf(
  { equilibrate, settle, measure }: Settings,
  steps: readonly number[],
): StudyProgress {
  const total = equilibrate + settle + measure;
  if (steps.length < 2)
    return { stage: steps.length ? 'equilibrating' : 'building', steps: steps[0] ?? 0, total };
  const step = Math.min(...steps);
  return {
    stage: step < settle ? 'settling' : step < settle + measure ? 'measuring' : 'done',
    steps: equilibrate + step,
    total,
  };
}

/** The paper's protocol: equilibrate, then fork a reacting run and its control from one state. */
export class Study {
  readonly settings: Settings;
  /** The runners that hold a run: none, the equilibration, or both. */
  private active: Runner[] = [];
  private start?: Picture;
  private paused = false;
  /** Pending while runners are being given new runs. */
  private settled: Promise<unknown>;

  constructor(
    origin: Settings | StudyState,
    private readonly runners: readonly [Runner, Runner],
  ) {
    const given = 'runs' in origin ? origin.settings : origin;
    this.settings = { ...DEFAULTS, ...pick(given, studyKeys(given)) };
    checkStudy(this.settings);
    this.start = 'runs' in origin ? origin.start : undefined;
    this.settled = this.assign('runs' in origin ? origin.runs.map((saved) => ({ saved })) : [{}]);
  }

  /** Resolves when the study is done or has been paused. */
  async run(): Promise<void> {
    const { equilibrate, settle, measure } = this.settings;
    this.paused = false;
    await this.settled;
    if (this.active.length === 1) {
      await this.runAllTo(equilibrate);
      if (this.paused) return;
      await (this.settled = this.fork());
    }
    await this.runAllTo(settle + measure);
  }

  /** Resolves once the runners hold their runs. */
  async ready(): Promise<void> {
    for (let awaited; awaited !== this.settled;) await (awaited = this.settled);
  }

  async pause(): Promise<void> {
    this.paused = true;
    await Promise.all(this.active.map((runner) => runner.pause()));
  }

  async progress(): Promise<StudyProgress> {
    if (this.active.length === 0) return progressOf(this.settings, []);
    const statuses = await this.askAll((runner) => runner.status());
    return progressOf(
      this.settings,
      statuses.map(({ report }) => report.step),
    );
  }

  /** As far as it has got; undefined before the fork. */
  async result(): Promise<StudyResult | undefined> {
    if (this.active.length < 2) return undefined;
    const [linked, control] = await this.askAll((runner) => runner.result());
    const pictures = await this.askAll((runner) => runner.picture(true));
    return {
      settings: this.settings,
      linked,
      control,
      pictures: { start: this.start!, linked: pictures[0], control: pictures[1] },
    };
  }

  async state(): Promise<StudyState> {
    const runs = await this.askAll((runner) => runner.state());
    return { settings: this.settings, runs, start: runs.length > 1 ? this.start : undefined };
  }

  private async askAll<Answer>(ask: (runner: Runner) => Promise<Answer>): Promise<Answer[]> {
    await this.ready();
    return Promise.all(this.active.map(ask));
  }

  private async assign(starts: RunStart[]): Promise<void> {
    const { settings } = this;
    const each: Settings[] =
      starts.length === 1
        ? [
            {
              ...unlinkedOf(settings),
              discard: PARAMETERS.discard.range[1],
              protocol: 'hand',
              measureStress: false,
              measureCurrents: false,
            },
          ]
        : [settings, controlOf(settings)].map((own) => ({
            ...own,
            discard: settings.settle,
            deformAfter: settings.settle,
          }));
    await Promise.all(starts.map((start, n) => this.runners[n].start(each[n], start)));
    this.active = this.runners.slice(0, starts.length);
  }

  private async fork(): Promise<void> {
    const from = await this.runners[0].snapshot();
    this.start = pictureOf(from, this.settings, true);
    await this.assign([1, 2].map((branch) => ({ from, branch })));
  }

  private async runAllTo(step: number): Promise<void> {
    if (this.paused) return;
    await Promise.all(
      this.active.map(async (runner, n) => {
        await runner.runTo(step);
        const { failure } = await runner.status();
        if (!failure) return;
        await this.pause();
        throw new InputError(
          this.active.length > 1 ? `In the ${n ? 'control' : 'linked run'}: ${failure}` : failure,
        );
      }),
    );
  }
}
