import { transfer } from 'comlink';
import type { Clock } from '../base/clock';
import { blobSource } from '../formats/stream/source';
import { InputError, messageOf } from '../base/input-error';
import { range } from '../numerics/arrays';
import type { Settings } from '../settings/settings';
import { workersFor } from '../workflows/study/replicas';
import { readStudyResult, writeStudyResult } from '../workflows/study/result-file';
import { fromStoredState, readStudyState, writeStudyState } from '../workflows/study/state-file';
import { Study, type StudyResult, type StudyState } from '../workflows/study/study';
import type { Connection } from './connection';
import { KeptStudy, type StudyStatus } from './kept-study';
import type { RunHost } from './run-host';
import type { RunLender } from './run-lender';
import { describeStoreFailure, type StudyStore } from './study-store';

export interface HostSurroundings {
  clock: Clock;
  store: StudyStore;
  cores: number;
  borrowRunner(lender: RunLender): Promise<Connection<RunHost>>;
}

/**
 * Conducts a study on more workers, and checkpoints it. It lives in a worker itself, so that a
 * background tab does not slow its timers and large states never pass through the page.
 */
export class StudyHost {
  private lender!: RunLender;
  private current?: KeptStudy;
  private runners: Connection<RunHost>[] = [];

  constructor(private readonly around: HostSurroundings) {}

  borrowFrom(lender: RunLender): void {
    this.lender = lender;
  }

  /** Takes up the study in the browser's store. Returns whether there was one. */
  async resumeStored(): Promise<boolean> {
    // Where there is no store, there is nothing in it; the first checkpoint will say so.
    const stored = await this.around.store.load().catch(() => undefined);
    if (!stored) return false;
    const state = fromStoredState(stored.state);
    await this.adopt(state, true);
    this.current!.noteSaved(state);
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
    const state = await this.current!.study.state();
    await this.adopt(
      { ...state, settings: { ...state.settings, measure: Math.min(2 * state.settings.measure, 1e9) } },
      this.current!.store !== undefined,
    );
    this.play();
  }

  play(): void {
    this.current!.play();
  }

  async pause(): Promise<void> {
    await this.current?.pause();
  }

  async discard(fromStore: boolean): Promise<void> {
    const { store } = this.around;
    this.release();
    if (!fromStore) return;
    await store.forget().catch(async (error: unknown) => {
      // A store that cannot be read either brings nothing back.
      if (await store.load().catch(() => undefined))
        throw new Error(`${describeStoreFailure(error)} The study’s checkpoint could not be removed.`);
    });
  }

  async status(): Promise<StudyStatus | undefined> {
    return this.current?.status();
  }

  async result(): Promise<StudyResult | undefined> {
    return this.current?.study.result();
  }

  async saveRun(): Promise<Uint8Array> {
    const bytes = writeStudyState(await this.current!.study.state());
    return transfer(bytes, [bytes.buffer as ArrayBuffer]);
  }

  readResult(file: File): Promise<StudyResult> {
    return readStudyResult(blobSource(file, file.name));
  }

  writeResult(result: StudyResult): string {
    return writeStudyResult(result);
  }

  private release(): void {
    for (const runner of this.runners.splice(0)) runner.close();
    this.current?.abandon();
    this.current = undefined;
  }

  /** The old study goes only once the new one is known to be sound. */
  private async adopt(origin: Settings | StudyState, keepsCheckpoints: boolean): Promise<void> {
    const { clock, store, cores, borrowRunner } = this.around;
    const workers = workersFor('runs' in origin ? origin.settings : origin, Math.max(cores, 2));
    const runners = await Promise.all(range(workers).map(() => borrowRunner(this.lender)));
    await Promise.all(runners.map(({ api }) => api.allowThreads(Math.floor(cores / workers))));
    let study: Study;
    try {
      study = new Study(
        origin,
        runners.map(({ api }) => api),
      );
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
    this.runners = runners;
    this.current = new KeptStudy(study, clock, keepsCheckpoints ? store : undefined);
  }
}
