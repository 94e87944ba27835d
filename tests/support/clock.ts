/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** A clock that moves only when told to. */
export class FakeClock {
  time = 0;
  timers = new Set();

  now() {
    return this.time;
  }

  after(delay, action) {
    const timer = { at: this.time + delay, action };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  async advance(duration) {
    const end = this.time + duration;
    for (;;) {
      await settle();
      const [next] = [...this.timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
      this.time = Math.max(this.time, next?.at ?? end);
      if (!next) return;
      this.timers.delete(next);
      next.action();
    }
  }
}
