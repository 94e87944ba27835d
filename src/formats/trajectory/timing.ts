import { formatNumber } from '../../base/decimal';
import type { Schedule } from '../../numerics/schedule';
import type { Frame, Warn } from './frame';
import { eitherSide } from './frame-choice';
import { nameOf, refuse, type Place } from './sequence-error';
import { Spacing, type Clock } from './spacing';

export interface Uneven {
  clock: Clock;
  schedule: Schedule;
}

/** How to read a run so that its frames are regular. */
interface Remedy {
  first: number;
  last?: number;
  uneven?: Uneven;
  trimmed: string[];
}

/** When a run's frames were taken. It is enough that they are regular by one of its clocks. */
export class Timing {
  private readonly spacings = new Map<Clock, Spacing>();
  private start?: Place;
  private end?: Place;
  private isRegular = true;

  constructor(
    first: Frame,
    private readonly uneven?: Uneven,
  ) {
    for (const clock of ['step', 'time'] as const)
      if (first[clock] !== undefined) this.spacings.set(clock, new Spacing(clock));
  }

  /** By the clock that orders the frames. */
  get longestGap(): number {
    return [...this.spacings.values()][0]?.longest ?? NaN;
  }

  /** The time between frames, if the file has times: the mean, or the shortest if they are uneven. */
  get interval(): number | undefined {
    const mean = this.spacings.get('time')?.meanGap;
    const spacing = this.uneven && this.spacings.get(this.uneven.clock)!;
    return mean && spacing ? (mean * spacing.shortest) / spacing.meanGap! : mean;
  }

  /** Whether the frames are regular so far. */
  add(readings: Pick<Frame, Clock>, at: Place): boolean {
    const { spacings, uneven } = this;
    for (const [clock, spacing] of spacings) {
      if (readings[clock] !== undefined) spacing.add(readings[clock], at);
      else if (spacings.size > 1 && !uneven) spacings.delete(clock);
      else refuse(at, `The frames give their ${clock} only as far as frame ${at.number - 1}.`);
    }
    if (uneven && !spacings.get(uneven.clock)!.keepsTo(uneven.schedule))
      refuse(at, `The time steps are uneven: they leave their pattern @. ${eitherSide(at.number)}`);
    if (this.start && spacings.size && !uneven)
      this.isRegular &&= [...spacings.values()].some(({ isEven }) => isEven);
    this.start ??= at;
    this.end = at;
    return this.isRegular;
  }

  /** Nothing if the frames were regular. Refuses them if no reading makes them so. */
  remedy(): Remedy | undefined {
    if (this.isRegular) return undefined;
    const spacings = [...this.spacings.values()];
    for (const spacing of spacings) {
      const part = spacing.evenPart();
      if (!part) continue;
      const ending = `The last frame, at ${nameOf(this.end!)}, is out of step with the rest and was left out.`;
      return {
        first: part.first.number,
        ...(part.last && { last: part.last }),
        trimmed: [...this.leftOutBefore(part.first), ...(part.last ? [ending] : [])],
      };
    }
    // Steps are exact, but stand for times only while the time step stays the same.
    for (const spacing of this.keepsOneTimeStep() ? spacings : spacings.toReversed()) {
      const { first, schedule } = spacing.pattern() ?? {};
      if (first && schedule)
        return {
          first: first.number,
          uneven: { clock: spacing.clock, schedule },
          trimmed: this.leftOutBefore(first),
        };
    }
    const { at, text } = spacings.find(({ firstBreak }) => firstBreak)!.firstBreak!;
    refuse(at, `The time steps are uneven: ${text} @. ${eitherSide(at.number)}`);
  }

  report(warn: Warn): void {
    const times = this.spacings.get('time');
    if (this.uneven) {
      const { clock, schedule } = this.uneven;
      const blocks = schedule.period ? `, in blocks of ${schedule.offsets.length}` : '';
      warn(
        `The frames are unevenly spaced${blocks}, and the frame interval is that of the closest, ${formatNumber(this.spacings.get(clock)!.shortest, 9)} apart in ${clock}. F(q,t) and displacements are at the lags that they have. S(q,ω) is interpolated between those${blocks ? '' : '. With so few time origins, error bars are missing or too small'}.`,
      );
    } else if (times?.firstBreak)
      warn(
        `The steps are even but the times are not: ${times.firstBreak.text} at ${nameOf(times.firstBreak.at)}. The frames were taken as evenly spaced.`,
      );
  }

  private leftOutBefore(first: Place): string[] {
    const count = first.number - this.start!.number;
    const which = count === 1 ? 'The first frame is' : `The first ${count} frames are`;
    return count
      ? [
          `${which} out of step with the rest, as after a minimisation. The analysis leaves ${count === 1 ? 'it' : 'them'} out, and starts at ${nameOf(first)}.`,
        ]
      : [];
  }

  private keepsOneTimeStep(): boolean {
    const [steps, times] = [...this.spacings.values()].map(({ elapsed }) => elapsed);
    const timeStep = times && times.at(-1)! / steps.at(-1)!;
    return !times || steps.every((step, n) => Math.abs(times[n] - step * timeStep) <= 0.02 * times[n]);
  }
}
