import type { Clock } from '../base/clock';
import { messageOf } from '../base/input-error';
import type { Settings } from '../settings/settings';
import { checkpointUntil } from '../workflows/study/checkpoints';
import { toStoredState } from '../workflows/study/state-file';
import {
  progressOf,
  runsByReplica,
  type Study,
  type StudyProgress,
  type StudyState,
} from '../workflows/study/study';
import { describeStoreFailure, type StudyStore } from './study-store';

export interface StudyStatus extends StudyProgress {
  settings: Settings;
  running: boolean;
  /** Why the study has stopped for good. */
  failure?: string;
  /** The progress, in steps, that the browser's store holds. */
  savedSteps?: number;
  /** Why the last checkpoint was not stored. */
  storeFailure?: string;
}

/** Milliseconds. */
const CHECKPOINT_INTERVAL = 5000;

/** One study with its checkpoints. Without a store it has none. */
export class KeptStudy {
  private running?: Promise<void>;
  private endRun?: () => void;
  private readonly notes: Pick<StudyStatus, 'failure' | 'savedSteps' | 'storeFailure'> = {};

  constructor(
    readonly study: Study,
    private readonly clock: Clock,
    public store: StudyStore | undefined,
  ) {}

  play(): void {
    this.running ??= this.run()
      .catch((error: unknown) => void (this.notes.failure = messageOf(error)))
      .finally(() => (this.running = undefined));
  }

  async pause(): Promise<void> {
    await this.study.pause();
    await this.running;
  }

  /** For when its runners have been ended: it writes nothing more. */
  abandon(): void {
    this.store = undefined;
    this.endRun?.();
  }

  async status(): Promise<StudyStatus> {
    const { settings } = this.study;
    const progress = await this.study.progress();
    return { ...progress, settings, running: Boolean(this.running), ...this.notes };
  }

  noteSaved(state: StudyState): void {
    const steps = runsByReplica(state).map((runs) => runs.map(({ simulation }) => simulation.step));
    Object.assign(this.notes, {
      savedSteps: progressOf(state.settings, steps).steps,
      storeFailure: undefined,
    });
  }

  private async run(): Promise<void> {
    const stopped = new Promise<void>((resolve, reject) => {
      this.endRun = resolve;
      this.study.run().then(resolve, reject);
    });
    if (!this.store) return stopped;
    const onFailure = (error: unknown): void => {
      this.notes.storeFailure = `A checkpoint could not be made (${messageOf(error)}).`;
    };
    await checkpointUntil(stopped, this.study, {
      clock: this.clock,
      first: 0,
      interval: CHECKPOINT_INTERVAL,
      save: (state) => this.save(state, true),
      onFailure,
    });
    if (this.store)
      await this.study
        .state()
        .then((state) => this.save(state, false))
        .catch(onFailure);
  }

  private async save(state: StudyState, wasRunning: boolean): Promise<void> {
    await this.store?.save({ state: toStoredState(state), wasRunning }).then(
      () => this.noteSaved(state),
      (error: unknown) => (this.notes.storeFailure = describeStoreFailure(error)),
    );
  }
}
