/** In milliseconds, the chore is repeated after `parts` times its cost, within these limits. */
export interface Budget {
  parts: number;
  shortest: number;
  longest?: number;
}

/**
 * Spaces out a repeated chore, so that it takes about one part in `parts` of the time. A busy machine
 * only ever adds to a duration, so the cost is the least of the last three: one slow turn delays nothing.
 */
export class Thrift {
  private durations = [0, 0, 0];

  constructor(private readonly budget: Budget) {}

  waitAfter(duration: number): number {
    const { parts, shortest, longest = Infinity } = this.budget;
    this.durations = [...this.durations.slice(1), duration];
    return Math.min(Math.max(shortest, parts * Math.min(...this.durations)), longest);
  }
}
