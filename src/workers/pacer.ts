/** Work is done in slices of about this many milliseconds, between which messages are answered. */
const SLICE = 16;
/** A browser's clock ticks in about this many milliseconds, so a short slice can seem to take no time. */
const CLOCK_GRAIN = 0.1;

/** Lets waiting messages in. Unlike a timer, a message is not slowed down in a background tab. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Sizes slices of steps to the machine, and measures the rate. */
export class Pacer {
  /** Smoothed over about a second, and including the time between slices. */
  stepsPerSecond = 0;
  private slice = 10;

  /** Runs one slice of at most `limit` steps, and no faster than `maxRate` steps a second. */
  async runSlice(advance: (steps: number) => void, limit: number, maxRate = Infinity): Promise<void> {
    const steps = Math.min(this.slice, limit, Math.ceil((maxRate * SLICE) / 1000));
    const started = performance.now();
    advance(steps);
    const busy = Math.max(performance.now() - started, 0.5);
    this.slice = Math.max(1, Math.round(Math.min((steps * SLICE) / busy, 2 * this.slice)));
    const rest = (1000 * steps) / maxRate - busy;
    await (rest > 0 ? new Promise((resolve) => setTimeout(resolve, rest)) : nextTurn());
    const seconds = Math.max(performance.now() - started, CLOCK_GRAIN / 2) / 1000;
    const weight = this.stepsPerSecond ? Math.min(seconds, 1) : 1;
    this.stepsPerSecond += weight * (steps / seconds - this.stepsPerSecond);
  }
}
