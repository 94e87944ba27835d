import { InputError } from '../../base/input-error';
import type { Replica } from './replica';
import type { Runner, StudyRun } from './study-run';

/** Where runs outnumber runners, each is made in this many turns, so that all end at about the same time. */
const TURNS = 8;
/** In steps. A shorter turn would not be worth a change of runner. */
const SHORTEST_TURN = 10_000;

/** Shares the replicas' runs among the runners. A run is parked and restored bit for bit, so no result depends on how. */
export class Scheduler {
  private paused = false;
  private readonly busy = new Map<Runner, { run: StudyRun; ended: Promise<void> }>();

  constructor(
    private readonly replicas: readonly Replica[],
    private readonly runners: readonly Runner[],
  ) {}

  /** Opens each saved run, which proves it sound and gives its results. Runners that are left over begin new ones. */
  async open(): Promise<void> {
    const saved = this.runs.filter((run) => run.hasBegun);
    const fresh = this.runs.filter((run) => !run.hasBegun);
    const queue = [...saved, ...fresh].slice(0, Math.max(saved.length, this.runners.length));
    await Promise.all(
      this.runners.map(async (runner, n) => {
        for (let at = n; at < queue.length; at += this.runners.length) {
          await queue[at - this.runners.length]?.park();
          await queue[at].load(runner);
        }
      }),
    );
  }

  /** Begins once `opened` has. Resolves when every run has ended, or all have paused. */
  async run(opened: Promise<void>): Promise<void> {
    this.paused = false;
    await opened;
    const failures: unknown[] = [];
    const fail = (error: unknown): Promise<void> => (failures.push(error), this.pause());
    for (;;) {
      for (const [runner, run, work] of this.paused ? [] : this.nextTasks()) {
        const ended = work()
          .catch(fail)
          .finally(() => this.busy.delete(runner));
        this.busy.set(runner, { run, ended });
      }
      if (this.busy.size === 0) break;
      await Promise.race(Array.from(this.busy.values(), ({ ended }) => ended));
    }
    if (failures.length > 0) throw failures[0];
  }

  async pause(): Promise<void> {
    this.paused = true;
    await Promise.all(this.runs.flatMap(({ runner }) => (runner ? [runner.pause()] : [])));
  }

  private get runs(): StudyRun[] {
    return this.replicas.flatMap(({ runs }) => runs);
  }

  /** The idle runners take the runs that are furthest behind, equilibrations first. */
  private nextTasks(): [Runner, StudyRun, () => Promise<void>][] {
    const idle = this.runners.filter((runner) => !this.busy.has(runner));
    const taken = new Set(Array.from(this.busy.values(), ({ run }) => run));
    const wanted = this.replicas
      .flatMap((replica) =>
        replica.runs.map((run) => ({ replica, run, at: replica.hasForked ? run.step : -1 })),
      )
      .filter(({ run, at }) => at < run.plan.goal && !taken.has(run))
      .toSorted((a, b) => a.at - b.at || Number(!a.run.runner) - Number(!b.run.runner))
      .slice(0, idle.length);
    const spare = idle
      .filter((runner) => !wanted.some(({ run }) => run.runner === runner))
      .map((runner) => ({ runner, held: this.runs.find((run) => run.runner === runner) }))
      .toSorted((a, b) => Number(!b.held) - Number(!a.held));
    return wanted.map(({ replica, run }) => {
      const { runner, held } = run.runner ? { runner: run.runner, held: undefined } : spare.shift()!;
      return held ? [runner, held, () => held.park()] : [runner, run, () => this.turn(replica, run, runner)];
    });
  }

  private async turn(replica: Replica, run: StudyRun, runner: Runner): Promise<void> {
    if (!run.runner) await run.load(runner);
    if (this.paused) return;
    const { goal, label } = run.plan;
    const isShared = replica.hasForked && 2 * this.replicas.length > this.runners.length;
    const length = Math.max(Math.ceil(goal / TURNS), SHORTEST_TURN);
    await runner.runTo(isShared ? Math.min((Math.floor(run.step / length) + 1) * length, goal) : goal);
    const { report, failure } = await runner.status();
    run.step = report.step;
    if (failure) throw new InputError(label + failure);
    if (!this.paused && !replica.hasForked) await replica.fork();
  }
}
