import { InputError } from '../../base/input-error';
import { mean, range } from '../../numerics/arrays';
import { mixtureKeys } from '../../settings/mixture';
import { protocolKeys } from '../../settings/protocol';
import { ANALYSIS_KEYS, DEFAULTS, pick, STUDY_KEYS, type Key, type Settings } from '../../settings/settings';
import { checkRun } from '../run/check-run';
import { combineResults } from '../run/combine';
import type { Picture } from '../run/picture';
import type { RunResult, RunState } from '../run/run';
import { Replica } from './replica';
import { checkReplicas } from './replicas';
import { Scheduler } from './scheduler';
import type { Runner } from './study-run';

export interface StudyResult {
  settings: Settings;
  linked: RunResult;
  control: RunResult;
  /** Of the first replica. */
  pictures: Record<'start' | 'linked' | 'control', Picture>;
}

/** All that is needed to continue a study bit for bit. */
export interface StudyState {
  settings: Settings;
  /** Of the first replica: the equilibration alone, or the linked run and its control. */
  runs: RunState[];
  /** The state at the fork. */
  start?: Picture;
  /** The runs of the second replica and of those after it. One that has not begun has none. */
  others?: RunState[][];
}

export interface StudyProgress {
  stage: 'building' | 'equilibrating' | 'settling' | 'measuring' | 'done';
  /** Steps from the very start; after the fork, of the run that is behind. With replicas, the mean of all runs. */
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
  checkReplicas(settings, checkRun(settings));
  if (settings.kinetics === 'off')
    throw new InputError('A study compares a reacting run with a control, so kinetics must not be off.');
}

export function runsByReplica({ runs, others = [] }: StudyState): RunState[][] {
  return [runs, ...others];
}

/** `steps` has those of each replica's runs. The stage is that of the run that is furthest behind. */
export function progressOf(
  { equilibrate, settle, measure, replicas }: Settings,
  steps: readonly (readonly number[])[],
): StudyProgress {
  const total = equilibrate + settle + measure;
  if (steps.flat().length === 0) return { stage: 'building', steps: 0, total };
  const all = range(replicas).map((n) => steps[n] ?? []);
  const done = all.flatMap((own) =>
    own.length === 2 ? own.map((step) => equilibrate + step) : [own[0] ?? 0, own[0] ?? 0],
  );
  const least = Math.min(...done);
  const forked = least < equilibrate + settle ? 'settling' : least < total ? 'measuring' : 'done';
  return {
    stage: all.every((own) => own.length === 2) ? forked : 'equilibrating',
    steps: replicas > 1 ? Math.floor(mean(done)) : least,
    total,
  };
}

/** A linked run beside its control, for each replica. Its result does not depend on the number of runners. */
export class Study {
  readonly settings: Settings;
  private readonly replicas: Replica[];
  private readonly scheduler: Scheduler;
  private readonly opened: Promise<void>;

  constructor(origin: Settings | StudyState, runners: readonly Runner[]) {
    const given = 'runs' in origin ? origin.settings : origin;
    this.settings = { ...DEFAULTS, ...pick(given, studyKeys(given)) };
    checkStudy(this.settings);
    const [saved, start] = 'runs' in origin ? [runsByReplica(origin), origin.start] : [[]];
    this.replicas = range(this.settings.replicas).map(
      (n) => new Replica(this.settings, n, saved[n], n === 0 ? start : undefined),
    );
    this.scheduler = new Scheduler(this.replicas, runners);
    this.opened = this.scheduler.open();
  }

  /** Resolves when the study is done or has been paused. */
  run(): Promise<void> {
    return this.scheduler.run(this.opened);
  }

  /** Resolves once the runners hold their first runs. */
  ready(): Promise<void> {
    return this.opened;
  }

  pause(): Promise<void> {
    return this.scheduler.pause();
  }

  async progress(): Promise<StudyProgress> {
    const steps = this.replicas.map((replica) => Promise.all(replica.begun().map((run) => run.stepNow())));
    return progressOf(this.settings, await Promise.all(steps));
  }

  /** As far as it has got; undefined before the first replica's fork. */
  async result(): Promise<StudyResult | undefined> {
    const [first] = this.replicas;
    if (first.begun().length < 2) return undefined;
    await this.ready();
    const pairs = this.replicas.map((replica) => replica.begun()).filter((runs) => runs.length === 2);
    const [linked, control] = await Promise.all(
      [0, 1].map(async (n) => combineResults(await Promise.all(pairs.map((runs) => runs[n].result())))),
    );
    const pictures = await Promise.all(first.runs.map((run) => run.picture()));
    return {
      settings: this.settings,
      linked,
      control,
      pictures: { start: first.start!, linked: pictures[0], control: pictures[1] },
    };
  }

  async state(): Promise<StudyState> {
    await this.ready();
    const [runs, ...others] = await Promise.all(
      this.replicas.map((replica) => Promise.all(replica.begun().map((run) => run.state()))),
    );
    return {
      settings: this.settings,
      runs,
      start: runs.length > 1 ? this.replicas[0].start : undefined,
      ...(others.length > 0 && { others }),
    };
  }
}
