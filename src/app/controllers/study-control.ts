import { sleep, type Clock } from '../../base/clock';
import { messageOf } from '../../base/input-error';
import { Thrift } from '../../base/thrift';
import { TimeLeft } from '../../base/time-left';
import type { Settings } from '../../settings/settings';
import type { Connection } from '../../workers/connection';
import type { StudyStatus } from '../../workers/kept-study';
import type { StudyHost } from '../../workers/study-host';
import { checkStudy } from '../../workflows/study/study';
import type { Question } from './question';
import { Crash, StudyLine, type StudyApi } from './study-line';
import { studyPhaseOf, type OwnStudy, type StudyPhase } from './study-state';

export interface StudySurroundings {
  clock: Clock;
  spawn(onCrash: (reason: string) => void): Connection<StudyHost>;
  /** The right to the browser's one stored study. */
  lock: { claim(): Promise<boolean>; release(): void };
  /** Remembers whether the next visit should take the stored study up at once. */
  noteRunning(running: boolean): void;
  isResultOnScreen(): boolean;
  confirm(question: Question): Promise<boolean>;
  publish(state: OwnStudy): void;
  /** Tells the user of a fault, or with no text takes the last one back. */
  warn(text?: string): void;
  /** The study has begun to run, or to run again. */
  onRunning(): void;
  /** A new study has taken the last one's place. */
  onReplaced(): void;
}

/** Milliseconds. */
const STATUS_INTERVAL = 700;
const RESULT_BUDGET = { parts: 30, shortest: 4000 };
const MAX_CRASHES = 3;

/** The page's side of the study: it asks, shows, and recovers from crashes. docs/architecture.md lists its phases. */
export class StudyControl {
  state: OwnStudy = {};
  private readonly line: StudyLine;
  private opened?: Promise<void>;
  /** Counts the calls of `follow`, each of which ends the one before. */
  private followers = 0;
  private crashes = 0;

  constructor(private readonly around: StudySurroundings) {
    this.line = new StudyLine(around.spawn, (reason) => this.recover(reason));
  }

  get phase(): StudyPhase {
    return studyPhaseOf(this.state);
  }

  /** Takes up the stored study, once. */
  attach(): Promise<void> {
    return (this.opened ??= this.openStored());
  }

  start(settings: Settings): Promise<void> {
    return this.attempt(async () => {
      checkStudy(settings);
      await this.replace((host, keeps) => host.start(settings, keeps));
    });
  }

  resumeFile(file: File): Promise<void> {
    return this.attempt(() => this.replace((host, keeps) => host.resumeFile(file, keeps)));
  }

  command(name: 'play' | 'pause' | 'measureLonger'): Promise<void> {
    return this.attempt(async () => {
      await this.line.ask((host) => host[name]());
      void this.follow();
    });
  }

  discard(): Promise<void> {
    return this.attempt(async () => {
      if (!(await this.mayReplace())) return;
      const fromStore = await this.mayUseStore();
      // The worker lets go of the study even if the store does not.
      await this.line
        .ask((host) => host.discard(fromStore))
        .finally(() => {
          this.around.lock.release();
          void this.follow();
        });
      this.set({ unreadable: undefined });
    });
  }

  /** Lends the worker for reading and writing files, and tells the user if that fails. */
  withHost(work: (host: StudyApi) => Promise<unknown>): Promise<void> {
    return this.attempt(() => this.line.ask(work));
  }

  private set(change: OwnStudy): void {
    this.state = { ...this.state, ...change };
    this.around.publish(this.state);
  }

  private async attempt(action: () => Promise<unknown>): Promise<void> {
    this.around.warn();
    // `recover` tells of a crash.
    await action().catch((error: unknown) => error instanceof Crash || this.around.warn(messageOf(error)));
  }

  private async openStored(): Promise<void> {
    this.set({ opening: true });
    try {
      this.set({ inOtherTab: !(await this.around.lock.claim()) });
      if (this.state.inOtherTab) return;
      const status = await this.line.ask(async (host) =>
        (await host.resumeStored()) ? host.status() : undefined,
      );
      if (!status) return this.around.lock.release();
      this.showStatus(status);
      void this.follow();
    } catch (error) {
      this.set({
        unreadable: error instanceof Crash ? `Opening it crashed (${error.message}).` : messageOf(error),
      });
      this.around.lock.release();
    } finally {
      this.set({ opening: false });
    }
  }

  private recover(reason: string): void {
    this.followers++;
    if (this.phase === 'opening') return;
    const wasKept = this.state.status?.savedSteps !== undefined;
    const resumes = wasKept && ++this.crashes <= MAX_CRASHES;
    const outcome = resumes
      ? 'It has gone back to its last checkpoint.'
      : wasKept
        ? 'Its checkpoint is kept: reload the page to try again.'
        : 'It had no checkpoint.';
    this.set({ status: undefined });
    this.around.warn(`The study crashed (${reason}). ${outcome}`);
    if (resumes) this.opened = this.openStored();
  }

  private async mayUseStore(): Promise<boolean> {
    return !this.state.inOtherTab && this.around.lock.claim();
  }

  private async mayReplace(): Promise<boolean> {
    await this.attach();
    // Another tab may have stored a study, or let go of one, since this tab last looked.
    if (this.phase === 'none') await (this.opened = this.openStored());
    // A study that was started a moment ago has no status here yet.
    if (this.phase === 'none' && !(await this.line.ask((host) => host.status()))) return true;
    return this.around.confirm({
      title: 'Discard the current study?',
      text: 'Its results and its checkpoint will be lost. To keep them, save the run to a file first.',
      yes: 'Discard it',
      no: 'Keep it',
    });
  }

  private async replace(begin: (host: StudyApi, keepsCheckpoints: boolean) => Promise<void>): Promise<void> {
    if (!(await this.mayReplace())) return;
    const keepsCheckpoints = await this.mayUseStore();
    await this.line.ask((host) => begin(host, keepsCheckpoints));
    this.crashes = 0;
    this.set({ result: undefined, unreadable: undefined });
    this.around.onReplaced();
    void this.follow();
  }

  private showStatus(status: StudyStatus | undefined, secondsLeft?: number): void {
    const isRunning = Boolean(status?.running);
    if (isRunning && !this.state.status?.running) this.around.onRunning();
    this.set({ status, secondsLeft });
    if (!this.state.inOtherTab) this.around.noteRunning(isRunning);
  }

  /** Shows the study until it has stopped and its last result is in. What cannot be fetched is asked for again. */
  private async follow(): Promise<void> {
    const { clock, isResultOnScreen, warn } = this.around;
    const own = ++this.followers;
    const [timeLeft, thrift] = [new TimeLeft(), new Thrift(RESULT_BUDGET)];
    let [resultDue, lastWarning] = [0, ''];
    const fetch = <Answer>(ask: (host: StudyApi) => Promise<Answer>): Promise<{ answer: Answer } | void> =>
      this.line.ask(ask).then(
        (answer) => ({ answer }),
        (error: unknown) => {
          const text = `The study did not answer: ${messageOf(error)}`;
          if (own === this.followers && text !== lastWarning) warn((lastWarning = text));
        },
      );
    for (; own === this.followers; await sleep(clock, STATUS_INTERVAL)) {
      const fetched = await fetch((host) => host.status());
      if (own !== this.followers || !fetched) continue;
      const status = fetched.answer;
      const hasStopped = !status?.running;
      let result;
      if (hasStopped || (isResultOnScreen() && clock.now() >= resultDue)) {
        const started = clock.now();
        result = await fetch((host) => host.result());
        if (own !== this.followers) return;
        // There is none before the fork, and the first is wanted at once.
        resultDue = result && !result.answer ? 0 : started + thrift.waitAfter(clock.now() - started);
        if (result) this.set({ result: result.answer });
      }
      this.showStatus(status, status && timeLeft.update(status.steps, status.total, clock.now()));
      if (!hasStopped) continue;
      if (result) return;
      await sleep(clock, resultDue - clock.now());
    }
  }
}
