import type { Frame } from './frame';
import type { Clock } from './spacing';

/** Puts frames in order by their steps, or else their times. Steps that start again while the times go on are counted on. */
export class Ticks {
  /** Whether that happened at the latest frame. */
  wasReset = false;
  private readonly clock: Clock;
  private shift = 0;
  private last: Pick<Frame, Clock> = {};
  private stepsPerTime = NaN;

  constructor(first: Frame) {
    this.clock = first.step === undefined ? 'time' : 'step';
  }

  /** Undefined for a frame with no reading of the clock. */
  of({ step, time }: Frame): number | undefined {
    if (this.clock === 'time') return time;
    const steps = (step ?? NaN) - (this.last.step ?? NaN);
    const elapsed = (time ?? NaN) - (this.last.time ?? NaN);
    this.last = { step, time };
    this.wasReset = steps < 0 && elapsed >= 0 && this.stepsPerTime > 0;
    if (this.wasReset) this.shift += Math.round(elapsed * this.stepsPerTime) - steps;
    else if (steps > 0 && elapsed > 0) this.stepsPerTime = steps / elapsed;
    return step === undefined ? undefined : step + this.shift;
  }
}
