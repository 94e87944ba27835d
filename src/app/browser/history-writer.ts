import type { Clock } from '../../base/clock';

// Safari throws after 100 changes in 10 seconds, or in 30 in older versions. These allow 87 in 30.
const BURST = 20;
/** Milliseconds in which one more change is earned. */
const SPACING = 450;

/** Changes the address no more often than browsers allow. Changes that must wait are merged, and the last is never lost. */
export class HistoryWriter {
  /** The addresses still to be given to the current entry, and to a new one after it. */
  private owed: { replaceState?: string; pushState?: string } = {};
  private allowance = { changes: BURST, at: 0 };
  private isWaiting = false;

  constructor(
    private readonly history: Pick<History, 'pushState' | 'replaceState'>,
    private readonly clock: Clock,
  ) {}

  push(address: string): void {
    this.owed.pushState = address;
    this.flush();
  }

  replace(address: string): void {
    this.owed[this.owed.pushState === undefined ? 'replaceState' : 'pushState'] = address;
    this.flush();
  }

  /** For when the user has moved to another entry. */
  forget(): void {
    this.owed = {};
  }

  private flush(): void {
    if (this.isWaiting || (this.write('replaceState') && this.write('pushState'))) return;
    this.isWaiting = true;
    this.clock.after(SPACING, () => {
      this.isWaiting = false;
      this.flush();
    });
  }

  /** Returns whether nothing of this kind is owed any more. */
  private write(method: 'pushState' | 'replaceState'): boolean {
    const address = this.owed[method];
    if (address === undefined) return true;
    const at = this.clock.now();
    const changes = Math.min(BURST, this.allowance.changes + (at - this.allowance.at) / SPACING);
    if (changes < 1) return false;
    this.allowance = { changes: changes - 1, at };
    try {
      this.history[method](null, '', address);
    } catch {
      // A frame shares its limit with the page around it, so it may be refused all the same.
      return false;
    }
    this.owed[method] = undefined;
    return true;
  }
}
