/** Evenly spaced entries over a whole run. When it fills, every other one goes and the spacing doubles. */
export class History<Entry extends { step: number }> {
  entries: Entry[] = [];

  constructor(
    public spacing: number,
    private readonly capacity = 400,
  ) {}

  /** `make` is called only if an entry is due at this step. */
  offer(step: number, make: () => Entry): void {
    if (step % this.spacing !== 0) return;
    this.entries.push(make());
    if (this.entries.length <= this.capacity) return;
    this.spacing *= 2;
    this.entries = this.entries.filter((entry) => entry.step % this.spacing === 0);
  }
}
