import type { Frame } from './frame';
import type { Clock } from './spacing';

/** Puts frames in order by their steps, or else their times. Steps that start again while the times go on are counted on. */
export class Ticks {
  /** Whether that happened at the latest frame. */
  wasReset = false;
  private clock: Clock;
  private shift = 0;
  private last: Pick<Frame, Clock> = {};
  private gap?: Record<Clock, number>;

  constructor(first: Frame) {
    this.clock = first.step === undefined ? 'time' : 'step';
  }

  /** Undefined for a frame with no reading of the clock. */
  of({ step, time }: Frame): number | undefined {
    const { last, gap } = this;
    const steps = (step ?? NaN) - (last.step ?? NaN);
    const elapsed = (time ?? NaN) - (last.time ?? NaN);
    this.last = { step, time };
    // Some programs write one step throughout.
    if (this.clock === 'step' && !gap && steps === 0 && elapsed > 0) {
      this.clock = 'time';
      this.shift = step! - last.time!;
    }
    this.wasReset = gap !== undefined && steps < 0 && elapsed >= 0 && elapsed < 2 * gap.time;
    if (this.wasReset) this.shift += Math.round((elapsed * gap!.step) / gap!.time) - steps;
    else if (this.clock === 'step' && steps > 0 && elapsed > 0) this.gap = { step: steps, time: elapsed };
    const reading = this.last[this.clock];
    return reading === undefined ? undefined : reading + this.shift;
  }
}
