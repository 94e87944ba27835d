// All the coordination of threads. The leading thread opens a pass, every thread takes its own share and then
// any that is still open, and the leader waits for those in hand. So a helper that is late or asleep delays nothing.
import { clamp, mean, range } from '../numerics/arrays';
import { joinKernel, type Kernel, type KernelCopy } from './kernel-interface';

export interface Order extends KernelCopy {
  board: Int32Array;
  thread: number;
  threads: number;
}

/** A thread that passes each message to `assist`. */
export interface Helper {
  postMessage(order: Order): void;
}

/** A helper took a share and never finished it, so the kernel's memory holds half a step. */
export class HelperLost extends Error {}

// The board's entries, each in a cache line of its own. Those of the shares follow.
const LINE = 16;
const [ROUND, PASS, UNFINISHED, SLEEPERS, FIRST_SHARE] = [0, 1, 2, 3, 4].map((line) => line * LINE);
const [TAKEN, OPEN, HANDED_BACK] = [0, 1, 2];
const DISMISSED = -1;
/** Beside a share's entry: the microseconds that it has taken since the last balancing. */
const BUSY = 1;
/** Passes between balancings. */
const BALANCE_EVERY = 100;

/** Looks at the board before a thread sleeps: a few tenths of a millisecond, since waking takes about a tenth. */
const SPINS = 30_000;
/** The leader gives a helper up after this many naps. They are counted, since a clock would run on while a laptop sleeps. */
const NAPS = 40;
const NAP_MS = 50;

const entryOf = (share: number): number => FIRST_SHARE + share * LINE;

/** Returns whether the entry left `value`, before the spins and one sleep were over. */
function awaitChange(board: Int32Array, entry: number, value: number, milliseconds: number): boolean {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(board, entry) !== value) return true;
  Atomics.add(board, SLEEPERS, 1);
  const outcome = Atomics.wait(board, entry, value, milliseconds);
  Atomics.sub(board, SLEEPERS, 1);
  return outcome !== 'timed-out';
}

function increase(board: Int32Array, entry: number, by: number): void {
  Atomics.add(board, entry, by);
  if (Atomics.load(board, SLEEPERS) > 0) Atomics.notify(board, entry);
}

/** Returns how many shares this thread did. */
function takeShares(
  kernel: Kernel,
  { board, thread, threads }: Pick<Order, 'board' | 'thread' | 'threads'>,
): number {
  let taken = 0;
  for (let n = 0; n < threads; n++) {
    const share = (thread + n) % threads;
    const entry = entryOf(share);
    if (Atomics.load(board, entry) !== OPEN || Atomics.compareExchange(board, entry, OPEN, TAKEN) !== OPEN)
      continue;
    const started = performance.now();
    try {
      kernel.runShare(Atomics.load(board, PASS), share);
    } catch (error) {
      if (error !== HANDED_BACK) throw error;
      Atomics.store(board, entry, HANDED_BACK);
    }
    board[entry + BUSY] += Math.round(1000 * (performance.now() - started));
    increase(board, UNFINISHED, -1);
    taken++;
  }
  return taken;
}

function handBack(): never {
  throw HANDED_BACK;
}

/** A helper's whole work. It blocks until the crew is dismissed. */
export function assist(order: Order): void {
  const { board, thread } = order;
  const kernel = joinKernel(order, handBack);
  kernel.becomeHelper(thread);
  for (;;) {
    const round = Atomics.load(board, ROUND);
    if (Atomics.load(board, PASS) === DISMISSED) return;
    takeShares(kernel, order);
    awaitChange(board, ROUND, round, Infinity);
  }
}

/** The threads of one kernel, as the leader sees them. */
export class Crew {
  readonly thread = 0;
  readonly threads: number;
  readonly board: Int32Array;
  /** While this is false the leader does every share itself, and no helper can be lost. */
  isEngaged = false;
  /** How many shares helpers have done. */
  helped = 0;
  private passes = 0;

  constructor(private readonly helpers: readonly Helper[]) {
    this.threads = helpers.length + 1;
    this.board = new Int32Array(new SharedArrayBuffer(4 * entryOf(this.threads)));
  }

  enlist(copy: KernelCopy): void {
    const { board, threads } = this;
    this.helpers.forEach((helper, n) => helper.postMessage({ ...copy, board, thread: n + 1, threads }));
  }

  run(kernel: Kernel, pass: number): void {
    const { board, threads } = this;
    if (this.isEngaged) {
      Atomics.store(board, PASS, pass);
      Atomics.store(board, UNFINISHED, threads);
      for (let share = 0; share < threads; share++) Atomics.store(board, entryOf(share), OPEN);
      increase(board, ROUND, 1);
      this.helped += threads - takeShares(kernel, this);
      for (let left, naps = 0; (left = Atomics.load(board, UNFINISHED)) > 0;) {
        if (!awaitChange(board, UNFINISHED, left, NAP_MS) && ++naps > NAPS) throw new HelperLost();
      }
      if (++this.passes % BALANCE_EVERY === 0) this.balance(kernel);
    }
    for (let share = 0; share < threads; share++)
      if (!this.isEngaged || Atomics.load(board, entryOf(share)) === HANDED_BACK)
        kernel.runShare(pass, share);
  }

  /** A share that takes longer, for its dense particles or its slow core, shrinks part of the way to an even time. */
  private balance(kernel: Kernel): void {
    const times = range(this.threads).map(
      (share) => 1 + Atomics.exchange(this.board, entryOf(share) + BUSY, 0),
    );
    times.forEach((time, share) => kernel.resizeShare(share, clamp((mean(times) / time) ** 0.6, 0.8, 1.2)));
  }

  dismiss(): void {
    Atomics.store(this.board, PASS, DISMISSED);
    increase(this.board, ROUND, 1);
  }
}
