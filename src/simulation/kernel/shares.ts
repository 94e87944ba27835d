// The slots are cut into one share for each thread, and a pass that takes a share can run on all at once.
// No result depends on the cut, since whatever two shares both add to is a sum of integers.
//
// A helper thread copies the kernel's module variables once, when it joins. So whatever changes later,
// and is read by such a pass, must be a field of an object.
import { TILE } from './record';
import { MOST_THREADS } from './scratch';
import { system } from './system';

/** Has the threads call `runShare` for every share, and returns when all have. See ../crew.ts. */
declare function runShares(pass: u32): void;
/** Ends a helper's pass, which the leading thread then does again. */
export declare function handBack(): void;

export class Share {
  /** Its slots; a whole number of tiles, but for the last share. */
  start: u32 = 0;
  end: u32 = 0;
  /** What its last step came to. */
  longestMove: f32 = 0;
  hasTorn: bool = false;

  /** The tiles before it, and before the next. */
  firstTile: u32 = 0;
  endTile: u32 = 0;
  /** How large it should be at the next cut, relative to the others. */
  weight: f64 = 1;

  constructor(public index: u32) {}

  /** Where its part begins, of `total` other things that are dealt out in the same proportions. */
  firstOf(total: u32): u32 {
    return <u32>((<u64>total * this.firstTile) / tileCount());
  }

  endOf(total: u32): u32 {
    return <u32>((<u64>total * this.endTile) / tileCount());
  }
}

export const shares = new StaticArray<Share>(MOST_THREADS);

export function tileCount(): u32 {
  return (system.padded + TILE - 1) / TILE;
}

export function createShares(count: u32): void {
  system.shares = count;
  for (let n: u32 = 0; n < count; n++) shares[n] = new Share(n);
}

/** Gives each share one tile, and the rest by weight. Every list of pairs is void afterwards. */
export function cutShares(): void {
  let total: f64 = 0;
  for (let n: u32 = 0; n < system.shares; n++) total += shares[n].weight;
  let weight: f64 = 0;
  for (let n: u32 = 0; n < system.shares; n++) {
    const share = shares[n];
    weight += share.weight;
    share.firstTile = n === 0 ? 0 : shares[n - 1].endTile;
    share.endTile = n + 1 + <u32>nearest((<f64>(tileCount() - system.shares) * weight) / total);
    share.start = TILE * share.firstTile;
    share.end = min(TILE * share.endTile, system.padded);
  }
}

/** Has a share grow by this factor at the next cut. */
export function resizeShare(index: u32, factor: f64): void {
  const share = shares[index];
  share.weight = factor * <f64>(share.endTile - share.firstTile);
}

export function inParallel(pass: (share: Share) => void): void {
  if (system.shares === 1) pass(shares[0]);
  else runShares(pass.index);
}

export function runShare(pass: u32, share: u32): void {
  call_indirect<void>(pass, shares[share]);
}
