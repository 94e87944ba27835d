import { formatNumber } from '../../base/decimal';
import { range } from '../../numerics/arrays';
import { repeatingSchedule, tickOf, type Schedule } from '../../numerics/schedule';
import type { Place } from './sequence-error';

export type Clock = 'step' | 'time';

/** Times are printed with few digits; steps are exact. */
const TOLERANCE: Record<Clock, number> = { step: 0, time: 0.02 };
/** The most frames in a logarithmic series or block. Their analysis keeps them all at hand. */
const LONGEST_SERIES = 1000;
/** So many frames at the start, or this share of a run, may be out of step. */
const FEW = 3;
const LEADING_SHARE = 1 / 4;

/** Frames that are a fixed gap apart. */
interface Stretch {
  from: Place;
  /** The frames before it, and those in it. */
  before: number;
  frames: number;
  gap: number;
}

/** The gaps between a run's frames by one clock, in bounded memory. */
export class Spacing {
  /** Where the gap first changes, and from what to what. */
  firstBreak?: { at: Place; text: string };
  shortest = Infinity;
  longest = 0;
  private frames = 0;
  private total = 0;
  private rises = 0;
  private latestGap = NaN;
  private readonly head: { value: number; at: Place }[] = [];
  private last?: { value: number; at: Place };
  private stretch?: Stretch;
  private stretchBefore?: Stretch;

  constructor(readonly clock: Clock) {}

  get isEven(): boolean {
    return !this.firstBreak && this.rises > 0;
  }

  get meanGap(): number | undefined {
    return this.rises ? this.total / this.rises : undefined;
  }

  /** The first readings of the clock, from the first. */
  get elapsed(): number[] {
    return this.head.map(({ value }) => value - this.head[0].value);
  }

  add(value: number, at: Place): void {
    if (this.last) this.addGap(value - this.last.value, this.last.at, at);
    this.last = { value, at };
    if (this.frames++ < 2 * LONGEST_SERIES + FEW) this.head.push(this.last);
  }

  /** The even part of a run whose first few frames, or whose very last, are out of step. */
  evenPart(): { first: Place; last?: number } | undefined {
    const dropsLast = this.stretch?.frames === 2;
    const stretch = dropsLast ? this.stretchBefore : this.stretch;
    if (!stretch || stretch.gap <= 0 || stretch.frames < 3 || stretch.frames <= stretch.before + 1)
      return undefined;
    if (stretch.before > Math.max(FEW, LEADING_SHARE * this.frames)) return undefined;
    return { first: stretch.from, last: dropsLast ? this.stretch!.from.number : undefined };
  }

  /** The pattern of frames that come in repeated blocks, or ever further apart, and where it starts. */
  pattern(): { first: Place; schedule: Schedule } | undefined {
    const { elapsed } = this;
    const gaps = elapsed.slice(1).map((value, n) => value - elapsed[n]);
    if (gaps.some((gap) => gap <= 0)) return undefined;
    for (const skipped of range(FEW + 1)) {
      const length = this.blockLength(gaps.slice(skipped));
      if (length)
        return {
          first: this.head[skipped].at,
          schedule: repeatingSchedule(gaps.slice(skipped, skipped + length)),
        };
    }
    // The first frame may precede the series and the last may end it early. Rounding to whole steps makes gaps waver.
    const inner = gaps.slice(1, -1);
    const slack = (gap: number): number => (this.clock === 'step' ? 1 : TOLERANCE.time * gap);
    const widens =
      inner.every((gap, n) => n === 0 || gap >= inner[n - 1] - slack(gap)) &&
      Math.max(...gaps.slice(-2)) >= 2 * Math.min(...gaps.slice(0, 2));
    return widens && gaps.length > 2 && this.frames <= LONGEST_SERIES
      ? { first: this.head[0].at, schedule: { offsets: elapsed } }
      : undefined;
  }

  /** Whether the latest gap is the one that the schedule has there. */
  keepsTo(schedule: Schedule): boolean {
    const n = this.frames - 1;
    return n < 1 || this.agree(this.latestGap, tickOf(schedule, n) - tickOf(schedule, n - 1));
  }

  private blockLength(gaps: number[]): number | undefined {
    return range(Math.min(gaps.length, LONGEST_SERIES + 1)).find((length) => {
      if (length < 2 || !gaps.every((gap, n) => n < length || this.agree(gap, gaps[n % length])))
        return false;
      const block = gaps.slice(0, length);
      if (block.every((gap) => this.agree(gap, gaps[0]))) return false;
      // One lost frame among even ones must not pass for the end of a block.
      const isVaried = Math.max(...block) > 4 * Math.min(...block) && new Set(block).size > 2;
      return gaps.length >= length + (isVaried ? Math.min(length, FEW) : length);
    });
  }

  private agree(gap: number, expected: number): boolean {
    return Math.abs(gap - expected) <= TOLERANCE[this.clock] * Math.abs(expected);
  }

  private addGap(gap: number, after: Place, at: Place): void {
    this.latestGap = gap;
    if (gap > 0) {
      this.total += gap;
      this.rises++;
      this.shortest = Math.min(this.shortest, gap);
      this.longest = Math.max(this.longest, gap);
    }
    const { stretch } = this;
    if (stretch && this.agree(gap, stretch.gap)) return void stretch.frames++;
    if (stretch) {
      const text = `frames were ${formatNumber(stretch.gap, 9)} apart in ${this.clock}, then ${formatNumber(gap, 9)}`;
      this.firstBreak ??= { at, text };
    }
    this.stretchBefore = stretch;
    this.stretch = { from: after, before: this.frames - 1, frames: 2, gap };
  }
}
