import { proxy } from 'comlink';
import { sleep, type Clock } from '../../base/clock';
import { formatDuration } from '../../base/decimal';
import { messageOf } from '../../base/input-error';
import type { Settings } from '../../settings/settings';
import { checkComposition } from '../../simulation/limits';
import type { Connection } from '../../workers/connection';
import type { Detail, RunHost } from '../../workers/run-host';
import type { Picture } from '../../workflows/run/picture';
import { LiveFeed, type LiveHost } from './live-feed';
import { phaseOf, type LivePhase, type LiveState } from './live-state';
import type { Question } from './question';
import { asLive, changeFor, valuesOfRun, type RunChange } from './run-change';

export interface LiveSurroundings {
  clock: Clock;
  /** Milliseconds between updates of the status. */
  interval(): number;
  spawn(onCrash: (reason: string) => void): Connection<RunHost>;
  /** The settings on screen, and whether a slider is under the hand. */
  wanted(): { settings: Settings; dragging: boolean };
  changeSettings(values: Partial<Settings>): void;
  isVisible(): boolean;
  confirm(question: Question): Promise<boolean>;
  publish(state: LiveState): void;
  /** Tells the user of a fault that the run outlives. */
  warn(text: string): void;
}

export const SINGLE_STEP = 100;
const STEPS_PER_SECOND: Record<Settings['pace'], number> = { full: Infinity, medium: 2000, slow: 200 };
/** Milliseconds. A run this long is not discarded without asking. */
const LONG_RUN = 60_000;
/** Milliseconds for which a system steps between two updates from a moving slider. */
const UPDATE_GAP = 150;
const LOSSES: Partial<Record<RunChange, string>> = {
  stress: 'drops the G(t) that it has measured',
  update: 'restarts its averages',
  rebuild: 'builds a new system',
};

/** The live simulation: one worker, kept in step with the settings. docs/architecture.md lists its phases. */
export class LiveRun {
  state: LiveState;
  private worker?: Connection<RunHost>;
  /** The worker's interface, for as long as it has a system. */
  private host?: LiveHost;
  /** While one of these is awaited, further changes of settings wait their turn. */
  private awaiting?: 'answer' | 'update';
  /** The steps a second that the system was last told to make; 0 is paused. */
  private rate = 0;
  /** For how many milliseconds the system has stepped with its settings, and measured G(t), up to the time `at`. */
  private invested = { time: 0, inStress: 0, at: 0, isGrowing: false };
  /** Pulls that the worker has yet to answer. */
  private pulls = 0;
  /** The latest settings on screen that agreed with the run. Their theory may be newer than the run's own. */
  private undisputed?: Settings;
  private lastWarning?: string;
  private isAside = false;
  private readonly feed: LiveFeed;
  /** Clears each detail that has ever been watched. */
  private readonly noDetails: { [Name in Detail]?: undefined } = {};

  constructor(
    private readonly around: LiveSurroundings,
    playing: boolean,
  ) {
    this.state = { playing };
    this.feed = new LiveFeed({
      clock: around.clock,
      interval: around.interval,
      // A slider that moves only the theory has the page to itself.
      isWatched: () => around.isVisible() && (!around.wanted().dragging || around.wanted().settings.coupled),
      isStepping: () => this.phase === 'running',
      onStatus: (status) =>
        this.set({ status, failure: status.failure, ...(this.pulls === 0 && { pulledTo: undefined }) }),
      onDetails: (details) => this.set(details),
      onError: (error) => this.warn(error),
    });
  }

  get phase(): LivePhase {
    return phaseOf(this.state);
  }

  /** Brings the run into line with the settings on screen. Call it whenever they change or a drag ends. */
  followSettings(): void {
    this.drive();
    if (this.awaiting) return;
    const { settings, dragging } = this.around.wanted();
    const { settings: running, failure, refusal } = this.state;
    if (!running) return this.rebuild();
    const change = changeFor(running, settings);
    // A run that has ended keeps its curve when a view merely asks for a measurement.
    if (change === 'nothing' || ((change === 'stress' || change === 'currents') && failure !== undefined)) {
      this.undisputed = settings;
      if (refusal !== undefined) this.set({ refusal: undefined });
    } else if (failure === undefined && this.timeLostTo(change) >= LONG_RUN) {
      if (!dragging) void this.askFirst(change, running);
    } else if (change === 'rebuild' || failure !== undefined) {
      if (!dragging) this.rebuild();
    } else if (this.host && !(change === 'deform' && dragging)) void this.update(this.host, settings, change);
  }

  /** Builds a new system from the settings on screen. If they are refused, the old one is kept. */
  rebuild(): void {
    const settings = asLive(this.around.wanted().settings);
    try {
      checkComposition(settings);
    } catch (error) {
      return this.set({ refusal: messageOf(error) });
    }
    this.close();
    this.set({
      ...this.noDetails,
      // While exploring, the old plots stay until the new system has its own.
      status: settings.coupled ? this.state.status : undefined,
      settings,
      building: 0,
      pulledTo: undefined,
      refusal: undefined,
      failure: undefined,
    });
    this.invested.time = 0;
    void this.build(settings);
  }

  setPlaying(playing: boolean): void {
    this.set({ playing });
    // This also ends a single step or a recording, which move a paused run.
    if (!playing) this.command((host) => host.pause());
  }

  /** A run that is set aside stands still, and afterwards goes on as it was. */
  setAside(isAside: boolean): void {
    this.isAside = isAside;
    this.drive();
    this.feed.refresh();
  }

  /** Ends the worker, and with it the system. */
  close(): void {
    this.worker?.close();
    this.worker = this.host = this.lastWarning = undefined;
    this.pulls = 0;
    if (this.awaiting === 'update') this.awaiting = undefined;
    this.feed.follow(undefined);
  }

  step(): void {
    this.set({ playing: false });
    this.command((host) => host.runFor(SINGLE_STEP));
  }

  restartAverages(): void {
    this.command((host) => host.restartAverages());
  }

  /** Strains the box towards this. A paused run goes on, since only then does the box move. */
  pull(strain: number): void {
    const { host } = this;
    if (!host || this.state.failure !== undefined) return;
    this.pulls++;
    this.set({ pulledTo: strain, playing: true });
    void host
      .pull(strain)
      .catch((error: unknown) => this.around.warn(messageOf(error)))
      .then(() => {
        if (host !== this.host) return;
        this.pulls--;
        this.feed.refresh();
      });
  }

  /** Takes the box back to no strain for a new curve. A run that has ended is built anew. */
  repeatProtocol(): void {
    if (this.state.failure === undefined) this.command((host) => host.repeatProtocol());
    else this.rebuild();
    this.set({ playing: true });
  }

  /** Keeps these details fresh until the returned function is called. */
  watch(details: readonly Detail[]): () => void {
    for (const detail of details) this.noDetails[detail] = undefined;
    return this.feed.watch(details);
  }

  async picture(colour: Settings['colour']): Promise<Picture | undefined> {
    return this.host
      ?.picture(colour === 'cluster', colour === 'tension')
      .catch((error: unknown) => void this.warn(error));
  }

  requireHost(): LiveHost {
    if (!this.host) throw new Error('No simulation is running.');
    return this.host;
  }

  /** Deforming the box is what the user came to do, and currents go with their view, so neither asks. */
  private timeLostTo(change: RunChange): number {
    const { time, inStress } = this.invested;
    if (change === 'deform' || change === 'currents') return 0;
    return change === 'stress' ? Math.min(inStress, time) : time;
  }

  private set(change: Partial<LiveState>): void {
    this.state = { ...this.state, ...change };
    this.drive();
    this.around.publish(this.state);
  }

  /** Makes the system step if the phase is `running`, and stand still otherwise. */
  private drive(): void {
    const { pace } = this.around.wanted().settings;
    const rate = this.phase === 'running' && !this.isAside ? STEPS_PER_SECOND[pace] : 0;
    const { time, inStress, at, isGrowing } = this.invested;
    const now = this.around.clock.now();
    const gained = isGrowing ? now - at : 0;
    // A coupled run is there to be changed.
    this.invested = {
      time: time + gained,
      inStress: this.state.settings?.measureStress ? inStress + gained : 0,
      at: now,
      isGrowing: rate > 0 && !this.state.settings?.coupled,
    };
    if (rate === this.rate) return;
    this.rate = rate;
    this.command((host) => (rate ? host.runTo(Infinity, rate) : host.pause()));
  }

  private command(send: (host: LiveHost) => Promise<void>): void {
    if (!this.host) return;
    send(this.host).then(
      () => this.feed.refresh(),
      (error: unknown) => this.warn(error),
    );
  }

  /** A fault that recurs with every update is told once. */
  private warn(error: unknown): void {
    const text = `The simulation did not answer: ${messageOf(error)}`;
    if (text !== this.lastWarning) this.around.warn((this.lastWarning = text));
  }

  private fail(failure: string): void {
    this.close();
    this.set({ failure, building: undefined });
  }

  private async build(settings: Settings): Promise<void> {
    let worker: Connection<RunHost> | undefined;
    try {
      worker = this.worker = this.around.spawn((reason) => this.fail(`The simulation stopped: ${reason}.`));
      // Progress comes by a channel of its own, and so may come late.
      const onProgress = (building: number): void => {
        if (worker === this.worker && !this.host) this.set({ building });
      };
      await worker.api.start(settings, {}, proxy(onProgress));
    } catch (error) {
      if (worker === this.worker) this.fail(messageOf(error));
      return;
    }
    if (worker !== this.worker) return;
    this.host = worker.api;
    this.set({ building: undefined });
    this.feed.follow(this.host);
    this.followSettings();
  }

  private async update(host: LiveHost, wanted: Settings, change: RunChange): Promise<void> {
    const settings = asLive(wanted);
    this.awaiting = 'update';
    const refusal = await host.update(settings).then(() => undefined, messageOf);
    if (host !== this.host) return;
    if (refusal === undefined) {
      const { structure, curve } = this.state;
      this.set({ ...(change === 'update' && { ...this.noDetails, structure, curve }), settings, refusal });
      this.undisputed = settings;
      if (!settings.measureCurrents && this.state.currents) this.set({ currents: undefined });
      if (change === 'update') this.invested.time = 0;
      this.feed.refresh();
    } else this.set({ refusal });
    await sleep(this.around.clock, UPDATE_GAP);
    if (host !== this.host) return;
    this.awaiting = undefined;
    if (this.around.wanted().settings !== wanted) this.followSettings();
  }

  private async askFirst(change: RunChange, running: Settings): Promise<void> {
    this.awaiting = 'answer';
    const agreed = await this.around.confirm({
      title: 'Discard this run?',
      text: `The simulation has been running for ${formatDuration(this.invested.time / 1000)}, and this change ${LOSSES[change]}.`,
      yes: 'Make the change',
      no: 'Keep the run',
    });
    if (agreed) this.invested = { ...this.invested, time: 0, at: this.around.clock.now() };
    else this.around.changeSettings(valuesOfRun(this.undisputed ?? running, this.around.wanted().settings));
    this.awaiting = undefined;
    this.followSettings();
  }
}
