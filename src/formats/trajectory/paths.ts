import { formatCount } from '../../base/decimal';
import type { Warn } from './frame';

// All lengths here are in edges of the box.
/** A restart repeats a frame to within the rounding of its coordinates. */
const SAME_PLACE = 2e-3;
/** Where steps get this long, some are likely to pass ½ and be mistaken for shorter ones. */
const NEARLY_HALF = 0.4;
/** Wrapped positions stray only a little outside the box. */
const WIDEST_WRAPPED = 1.25;
/** Half the mean squared distance, by nearest images, between unrelated points. */
const HALF_UNRELATED = 1 / 8;

/** Follows particles through the walls from frame to frame, and knows how far they usually move. */
export class Paths {
  /** The whole boxes to add to the latest fractions. */
  readonly shifts: Int32Array;
  private readonly path: Float64Array;
  /** The largest mean squared step of a frame, and the longest step of a particle along an edge. */
  private largestSquare = 0;
  private longest = 0;
  // Of positions that are not marked as unwrapped: their extent, and the steps near a half and a whole box.
  private readonly lowest = [Infinity, Infinity, Infinity];
  private readonly highest = [-Infinity, -Infinity, -Infinity];
  private halves = 0;
  private wholes = 0;
  /** The sum of their squared steps, as written. */
  private squares = 0;
  private steps = 0;
  private readonly start: Float64Array;

  constructor(
    first: Float64Array,
    private readonly followed: readonly number[],
    private wasUnwrapped: boolean,
  ) {
    this.start = first.slice();
    this.path = first.slice();
    this.shifts = new Int32Array(first.length);
  }

  /** If `after` is `before` again, though perhaps with its images counted afresh, the paths go on from it. */
  takeRepeat(before: Float64Array, after: Float64Array): boolean {
    const isSame = this.followed.every((place) =>
      [3 * place, 3 * place + 1, 3 * place + 2].every(
        (n) => Math.abs(after[n] - before[n] - Math.round(after[n] - before[n])) < SAME_PLACE,
      ),
    );
    if (isSame) for (let n = 0; n < after.length; n++) this.shifts[n] += Math.round(before[n] - after[n]);
    return isSame;
  }

  /** Whether particles that have been moving stand still on the way to `next`. */
  standStill(next: Float64Array): boolean {
    return this.squareTo(next, true) < 1e-4 * this.largestSquare;
  }

  /**
   * Whether `next` is too far off to be the run's next frame, when it comes `stretch` times the longest
   * gap later. A frame that goes back in time must prove that it belongs; others get the benefit of the doubt.
   */
  jumpTo(next: Float64Array, unwrapped: boolean, stretch: number, goesBack: boolean): boolean {
    const count = this.followed.length;
    const nearest = this.joinsByNearest(unwrapped);
    const square = this.squareTo(next, nearest);
    if (goesBack && nearest && square > HALF_UNRELATED) return true;
    if (!goesBack && this.largestSquare === 0) return false;
    // The mean over few particles scatters widely.
    const usual = (5 + 50 / count) * this.largestSquare * Math.max(stretch, 1) ** 2;
    const harmless = goesBack ? SAME_PLACE : 0.5 / Math.cbrt(count);
    return square > Math.max(usual, harmless ** 2);
  }

  /** `isJoin` marks the first frame of a file or a restart, which may count its images afresh. */
  advance(next: Float64Array, unwrapped: boolean, isJoin: boolean): void {
    const total = this.stepTo(next, unwrapped, isJoin ? this.joinsByNearest(unwrapped) : !unwrapped);
    this.largestSquare = Math.max(this.largestSquare, total / this.followed.length);
    this.wasUnwrapped = unwrapped;
    this.steps++;
  }

  /** Returns the sum of squared steps. With more after its loop, V8 would drop the compiled loop at every frame. */
  private stepTo(next: Float64Array, unwrapped: boolean, nearest: boolean): number {
    const { path, shifts, lowest, highest, followed } = this;
    let total = 0;
    for (let particle = 0; particle < followed.length; particle++) {
      for (let axis = 0, n = 3 * followed[particle]; axis < 3; axis++, n++) {
        let step = next[n] + shifts[n] - path[n];
        // Few steps cross a wall, and rounding is slow.
        const boxes = nearest && Math.abs(step) >= 0.5 ? Math.round(step) : 0;
        if (!unwrapped) this.squares += step * step;
        shifts[n] -= boxes;
        step = Math.abs(step - boxes);
        path[n] = next[n] + shifts[n];
        total += step * step;
        if (step > this.longest) this.longest = step;
        if (unwrapped) continue;
        if (next[n] < lowest[axis]) lowest[axis] = next[n];
        if (next[n] > highest[axis]) highest[axis] = next[n];
        if (step > NEARLY_HALF) this.halves++;
        else if (boxes !== 0 && step < 0.5 - NEARLY_HALF) this.wholes++;
      }
    }
    return total;
  }

  /**
   * Short steps give the same paths whether or not positions are wrapped. Long ones were unwrapped if they lead
   * far out of the box. Whole molecules stick out too, but they jump by just one box, and their steps do not add up.
   */
  get proveUnwrapped(): boolean {
    const { path, shifts, start, steps } = this;
    const leaveBox = this.highest.some((highest, axis) => highest - this.lowest[axis] > WIDEST_WRAPPED);
    if (!leaveBox || this.wholes >= 2 * this.halves) return false;
    let travelled = 0;
    for (const place of this.followed)
      for (let n = 3 * place; n < 3 * place + 3; n++) travelled += (path[n] - shifts[n] - start[n]) ** 2;
    return travelled > (Math.min(3, 0.6 * steps) * this.squares) / steps;
  }

  report(warn: Warn): void {
    if (this.halves)
      warn(
        `Steps between frames reach nearly half the box (${formatCount(this.halves)} of them), and the positions are wrapped, so displacements and the self part may come out too small. Write unwrapped positions, image flags or closer frames. F(q,t) and S(q,ω) are not affected.`,
      );
  }

  private joinsByNearest(unwrapped: boolean): boolean {
    const stepsAreShort = this.largestSquare > 0 && this.longest < 0.2;
    return !unwrapped || !this.wasUnwrapped || stepsAreShort;
  }

  private squareTo(next: Float64Array, nearest: boolean): number {
    let total = 0;
    for (const place of this.followed) {
      for (let n = 3 * place; n < 3 * place + 3; n++) {
        const step = next[n] + this.shifts[n] - this.path[n];
        total += (nearest ? step - Math.round(step) : step) ** 2;
      }
    }
    return total / this.followed.length;
  }
}
