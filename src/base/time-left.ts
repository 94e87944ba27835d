/** The rate is judged over about this many milliseconds, since stages differ in speed. */
const MEMORY = 15_000;

/** Seconds left, from the recent rate of progress. */
export class TimeLeft {
  private marks: { at: number; done: number }[] = [];

  /** Undefined until there is a rate. */
  update(done: number, total: number, at = performance.now()): number | undefined {
    this.marks = [
      ...this.marks.filter((mark, n, all) => at - mark.at < MEMORY || n === all.length - 1),
      { at, done },
    ];
    const [first] = this.marks;
    return done > first.done ? (((total - done) / (done - first.done)) * (at - first.at)) / 1000 : undefined;
  }
}
