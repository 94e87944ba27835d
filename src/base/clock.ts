/** Time in milliseconds. Code that waits is handed one, so that a test can stand in for it. */
export interface Clock {
  now(): number;
  /** Returns a function that calls the action off. */
  after(delay: number, action: () => void): () => void;
}

export const REAL_CLOCK: Clock = {
  now: () => performance.now(),
  after(delay, action) {
    const timer = setTimeout(action, delay);
    return () => clearTimeout(timer);
  },
};

export function sleep(clock: Clock, delay: number): Promise<void> {
  return new Promise((resolve) => clock.after(delay, resolve));
}
