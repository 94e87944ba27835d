import type { Settings } from '../../settings/settings';
import { LiveRun, type LiveSurroundings } from './live-run';

export interface LiveRunsSurroundings extends LiveSurroundings {
  /** During a lesson there is also a visit, which is another object each time that one begins. */
  wanted(): ReturnType<LiveSurroundings['wanted']> & { visit?: { own: Settings } };
}

/** The user's own live run, and a lesson's while one is open. The user's waits in its worker meanwhile, untouched. */
export class LiveRuns {
  readonly own: LiveRun;
  /** The one that the views show and command. */
  shown: LiveRun;
  private visit?: { own: Settings };

  constructor(
    private readonly around: LiveRunsSurroundings,
    private readonly playsAtFirst: boolean,
  ) {
    this.own = this.shown = this.newRun(() =>
      this.visit ? { settings: this.visit.own, dragging: false } : around.wanted(),
    );
  }

  /** Call it whenever the settings change or a drag ends. A run that no view has shown yet stays idle. */
  followSettings(): void {
    const { visit } = this.around.wanted();
    if (visit !== this.visit) {
      this.visit = visit;
      if (this.shown !== this.own) this.shown.close();
      this.shown = visit ? this.newRun(this.around.wanted) : this.own;
      this.own.setAside(visit !== undefined);
      this.around.publish(this.shown.state);
    }
    if (this.shown.phase !== 'idle') this.shown.followSettings();
  }

  private newRun(wanted: LiveSurroundings['wanted']): LiveRun {
    const { around } = this;
    const run: LiveRun = new LiveRun(
      {
        ...around,
        wanted,
        isVisible: () => run === this.shown && around.isVisible(),
        publish: (state) => run === this.shown && around.publish(state),
      },
      this.playsAtFirst,
    );
    return run;
  }
}
