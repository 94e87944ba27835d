import { transfer, wrap } from 'comlink';
import { blobSource } from '../formats/stream/source';
import { InputError, messageOf } from '../base/input-error';
import type { Settings } from '../settings/settings';
import { readStudyResult, writeStudyResult } from '../workflows/study/result-file';
import {
  fromStoredState,
  readStudyState,
  toStoredState,
  writeStudyState,
} from '../workflows/study/state-file';
import { Study, type StudyProgress, type StudyResult, type StudyState } from '../workflows/study/study';
import type { Connection } from './connection';
import type { RunHost } from './run-host';
import { describeStoreFailure, forgetStudy, loadStudy, storeStudy } from './study-store';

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

/** Starts and ends run workers, which are reached through a port. */
export interface RunLender {
  lend(): Promise<{ id: number; port: MessagePort }>;
  end(id: number): void;
}

const CHECKPOINT_INTERVAL = 5000;
/** Checkpoints may take at most one part in this many of the time. */
const CHECKPOINT_THRIFT = 50;

/**
 * Conducts a study on two more workers, and checkpoints it. It lives in a worker itself, so that a
 * background tab does not slow its timers and large states never pass through the page.
 */
export class StudyHost {
  private lender!: RunLender;
  private study?: Study;
  private runners: Connection<RunHost>[] = [];
  private running?: Promise<void>;
  private keepsCheckpoints = false;
  private notes: Pick<StudyStatus, 'failure' | 'savedSteps' | 'storeFailure'> = {};

  borrowFrom(lender: RunLender): void {
    this.lender = lender;
  }

  /** Takes up the study in the browser's store. Returns whether there was one. */
  async resumeStored(): Promise<boolean> {
    // Where there is no store, there is nothing in it; the first checkpoint will say so.
    const stored = await loadStudy().catch(() => undefined);
    if (!stored) return false;
    await this.adopt(fromStoredState(stored.state), true);
    this.notes.savedSteps = (await this.study!.progress()).steps;
    if (stored.wasRunning) this.play();
    return true;
  }

  async start(settings: Settings, keepsCheckpoints: boolean): Promise<void> {
    await this.adopt(settings, keepsCheckpoints);
    this.play();
  }

  async resumeFile(file: File, keepsCheckpoints: boolean): Promise<void> {
    await this.adopt(await readStudyState(blobSource(file, file.name)), keepsCheckpoints);
    this.play();
  }

  async measureLonger(): Promise<void> {
    const state = await this.study!.state();
    await this.adopt(
      { ...state, settings: { ...state.settings, measure: Math.min(2 * state.settings.measure, 1e9) } },
      this.keepsCheckpoints,
    );
    this.play();
  }

  play(): void {
    this.running ??= this.runWithCheckpoints(this.study!).finally(() => (this.running = undefined));
  }

  async pause(): Promise<void> {
    await this.study?.pause();
    await this.running;
  }

  async discard(fromStore: boolean): Promise<void> {
    this.release();
    if (fromStore) await forgetStudy().catch(() => undefined);
  }

  async status(): Promise<StudyStatus | undefined> {
    const { study } = this;
    return (
      study && {
        ...(await study.progress()),
        settings: study.settings,
        running: Boolean(this.running),
        ...this.notes,
      }
    );
  }

  async result(): Promise<StudyResult | undefined> {
    return this.study?.result();
  }

  async saveRun(): Promise<Uint8Array> {
    const bytes = writeStudyState(await this.study!.state());
    return transfer(bytes, [bytes.buffer as ArrayBuffer]);
  }

  readResult(file: File): Promise<StudyResult> {
    return readStudyResult(blobSource(file, file.name));
  }

  writeResult(result: StudyResult): string {
    return writeStudyResult(result);
  }

  private async borrowRunner(): Promise<Connection<RunHost>> {
    const { id, port } = await this.lender.lend();
    const close = (): void => {
      port.close();
      this.lender.end(id);
    };
    return { api: wrap<RunHost>(port), close };
  }

  private release(): void {
    for (const runner of this.runners.splice(0)) runner.close();
    Object.assign(this, { study: undefined, running: undefined, notes: {} });
  }

  /** The old study goes only once the new one is known to be sound. */
  private async adopt(origin: Settings | StudyState, keepsCheckpoints: boolean): Promise<void> {
    const runners = await Promise.all([this.borrowRunner(), this.borrowRunner()]);
    let study: Study;
    try {
      study = new Study(origin, [runners[0].api, runners[1].api]);
      if ('runs' in origin)
        await study
          .ready()
          .catch((error: unknown) =>
            Promise.reject(new InputError(`This saved run is damaged: ${messageOf(error)}.`)),
          );
    } catch (error) {
      for (const runner of runners) runner.close();
      throw error;
    }
    this.release();
    Object.assign(this, { study, runners, keepsCheckpoints });
  }

  private async runWithCheckpoints(study: Study): Promise<void> {
    const stopped = study.run().then(() => true);
    try {
      for (
        let wait = 0;
        !(await Promise.race([stopped, new Promise((resolve) => setTimeout(resolve, wait))]));
      ) {
        const started = performance.now();
        await this.checkpoint(study, true);
        wait = Math.max(CHECKPOINT_INTERVAL, CHECKPOINT_THRIFT * Math.min(performance.now() - started, 1200));
      }
      await this.checkpoint(study, false);
    } catch (error) {
      this.notes.failure = messageOf(error);
    }
  }

  private async checkpoint(study: Study, wasRunning: boolean): Promise<void> {
    if (!this.keepsCheckpoints) return;
    await study.ready();
    const { steps } = await study.progress();
    const state = toStoredState(await study.state());
    if (study !== this.study) return;
    this.notes = await storeStudy({ state, wasRunning }).then(
      () => ({ savedSteps: steps }),
      (error: unknown) => ({ ...this.notes, storeFailure: describeStoreFailure(error) }),
    );
  }
}
