import type { Clock } from '../../base/clock';
import { Thrift } from '../../base/thrift';
import type { Connection } from '../../workers/connection';
import type { Detail, HostStatus, RunHost } from '../../workers/run-host';
import type { RunResult } from '../../workflows/run/run';

export type LiveHost = Connection<RunHost>['api'];
export type Details = Pick<RunResult, Detail>;

export interface FeedSurroundings {
  clock: Clock;
  /** Milliseconds between updates. */
  interval(): number;
  isWatched(): boolean;
  isStepping(): boolean;
  onStatus(status: HostStatus): void;
  onDetails(details: Details): void;
  onError(error: unknown): void;
}

/** Fetches the live run's status, and the details that are on screen, whenever they may have changed. */
export class LiveFeed {
  private host?: LiveHost;
  private readonly watched: Detail[] = [];
  private readonly stale = { status: true, details: true };
  private detailsDue = 0;
  /** Ends the wait for the next update. */
  private wake?: () => void;

  constructor(private readonly around: FeedSurroundings) {}

  /** Turns to another system, or to none. */
  follow(host: LiveHost | undefined): void {
    this.host = host;
    this.refresh();
    if (host) void this.poll(host);
  }

  /** Keeps these details fresh until the returned function is called. */
  watch(details: readonly Detail[]): () => void {
    this.watched.push(...details);
    this.refresh();
    return () => details.forEach((detail) => this.watched.splice(this.watched.indexOf(detail), 1));
  }

  refresh(): void {
    this.stale.status = this.stale.details = true;
    this.detailsDue = 0;
    this.wake?.();
  }

  private async poll(host: LiveHost): Promise<void> {
    const { clock, interval, isWatched, isStepping, onError } = this.around;
    const thrift = new Thrift({ parts: 40, shortest: 0, longest: 10_000 });
    // What could not be fetched is asked for again, and holds up nothing else.
    const fetchIfStale = async (part: 'status' | 'details', fetch: () => Promise<void>): Promise<void> => {
      if (!this.stale[part] || this.host !== host || !isWatched()) return;
      this.stale[part] = false;
      await fetch().catch((error: unknown) => {
        if (this.host !== host) return;
        this.stale[part] = true;
        onError(error);
      });
    };
    while (this.host === host) {
      await fetchIfStale('status', () => this.fetchStatus(host));
      // The curve costs nothing to fetch, and has to keep up with the hand.
      const isDue = clock.now() >= this.detailsDue || this.watched.every((detail) => detail === 'curve');
      if (this.watched.length && isDue) await fetchIfStale('details', () => this.fetchDetails(host, thrift));
      if (this.host !== host) return;
      await new Promise<void>((resolve) => clock.after(interval(), (this.wake = resolve)));
      if (isStepping()) this.stale.status = this.stale.details = true;
    }
  }

  private async fetchStatus(host: LiveHost): Promise<void> {
    const status = await host.status();
    if (this.host !== host) return;
    // A single step or a recording moves a run that is paused.
    if (status.stepsPerSecond > 0) this.stale.status = this.stale.details = true;
    this.around.onStatus(status);
  }

  private async fetchDetails(host: LiveHost, thrift: Thrift): Promise<void> {
    const [details, cost] = await host.details([...new Set(this.watched)]);
    if (this.host !== host) return;
    this.detailsDue =
      this.around.clock.now() + Math.max(thrift.waitAfter(cost), 2.5 * this.around.interval());
    this.around.onDetails(details);
  }
}
