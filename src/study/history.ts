const MAX_ENTRIES = 400;

/** Evenly spaced entries over a whole run. When it fills, every other one goes and the spacing doubles. */
export class History<Entry extends { step: number }> {
  entries: Entry[] = [];

  constructor(public spacing: number) {}

  /** `make` is called only if an entry is due at this step. */
  offer(step: number, make: () => Entry): void {
    if (step % this.spacing !== 0) return;
    this.entries.push(make());
    if (this.entries.length <= MAX_ENTRIES) return;
    this.spacing *= 2;
    this.entries = this.entries.filter((entry) => entry.step % this.spacing === 0);
  }
}
