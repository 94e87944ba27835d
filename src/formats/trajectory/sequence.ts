import { BoxHistory } from './box-history';
import type { Frame, Warn } from './frame';
import { eitherSide } from './frame-choice';
import { Lineup } from './lineup';
import { Paths } from './paths';
import { nameOf, refuse, type Place } from './sequence-error';
import { Timing, type Uneven } from './timing';

/** A frame that goes back in time. It replaces those before it from its tick on. */
interface Restart {
  number: number;
  tick: number;
}

/** How to read a run. An ordinary one needs only its range; what a pass finds odd is added for the next. */
export interface Plan {
  /** The numbers of the frames to read. */
  first: number;
  last: number;
  /** Why that range is narrower than the user chose. */
  trimmed?: string[];
  restarts?: Restart[];
  uneven?: Uneven;
  /** Positions are unwrapped, though the file does not say so. */
  unwrapped?: boolean;
}

/** One pass over a run: it keeps the frames that follow from each other, and lines their particles up. */
export class Sequence {
  /** Frames kept so far, and those left out for a restart. */
  frames = 0;
  private repeats = 0;
  private replaced = 0;
  /** The latest frame's fractions, in the first frame's order of particles. */
  readonly fractions: Float64Array;
  readonly lineup: Lineup;
  readonly timing: Timing;
  readonly box: BoxHistory;
  private paths?: Paths;
  private readonly incoming: Float64Array;
  private firstTick?: number;
  private last?: { at: Place; tick?: number };
  /** The frames that a restart has replaced since the last one kept, and the first of them. */
  private overlap?: { frames: number; tick: number; fractions: Float64Array };
  private readonly found: Restart[] = [];
  private firstRestart?: Place;
  private reset?: Place;
  private firstIsOdd?: Place;

  constructor(
    readonly first: Frame,
    private readonly plan: Plan,
    follows: (type: string) => boolean,
  ) {
    this.fractions = new Float64Array(first.fractions.length);
    this.incoming = new Float64Array(first.fractions.length);
    this.lineup = new Lineup(first, follows);
    this.timing = new Timing(first, plan.uneven);
    this.box = new BoxHistory(first.cell);
  }

  /** The whole boxes to add to `fractions`, to follow particles through the walls. */
  get shifts(): Int32Array {
    return this.paths!.shifts;
  }

  /** Whether the plan is already known to be wrong, with no need to read on. */
  get isSettled(): boolean {
    return this.firstIsOdd !== undefined;
  }

  /** Whether the frame is the next to analyse. None is, once this pass has found something odd. */
  take(frame: Frame, at: Place, tick: number | undefined, wasReset: boolean): boolean {
    if (this.found.length) return this.noteRestart(frame, at, tick);
    if (this.plan.restarts?.some((restart) => restart.number > at.number && tick! >= restart.tick)) {
      this.overlap ??= {
        frames: 0,
        tick: tick!,
        fractions: this.lineup.arrange(frame, at, this.fractions.slice()),
      };
      this.overlap.frames++;
      return false;
    }
    const gap = (tick ?? NaN) - (this.last?.tick ?? NaN);
    if (gap < 0) return this.noteRestart(frame, at, tick);
    const next = this.lineup.arrange(frame, at, this.incoming);
    const unwrapped = frame.unwrapped || Boolean(this.plan.unwrapped);
    if (wasReset && this.last) this.reset ??= at;
    if (!this.paths) {
      this.paths = new Paths(next, this.lineup.followed, unwrapped);
      this.firstTick = tick;
    } else {
      const isJoin = wasReset || at.file !== this.last!.at.file || this.overlap !== undefined;
      const mayRepeat = gap === 0 || (isJoin && Number.isNaN(gap) && this.paths.standStill(next));
      if (mayRepeat && this.paths.takeRepeat(this.fractions, next)) {
        this.fractions.set(next);
        this.last = { at, tick };
        this.repeats++;
        return false;
      }
      if (gap === 0) return this.noteRestart(frame, at, tick);
      const isProven = isJoin && this.checkJoin(frame, at, tick, unwrapped);
      this.paths.advance(next, unwrapped, isJoin && !isProven);
    }
    this.fractions.set(next);
    this.last = { at, tick };
    this.box.add(frame, tick === undefined ? this.frames : tick - (this.firstTick ?? 0), at);
    this.frames++;
    return this.timing.add({ step: frame.step === undefined ? undefined : tick, time: frame.time }, at);
  }

  /** A better plan, if this pass has found the need for one. */
  revision(): Plan | undefined {
    const { plan, firstIsOdd } = this;
    if (firstIsOdd) {
      const note = `Two different frames are at ${nameOf(firstIsOdd)}, and the first was left out.`;
      return { ...plan, first: firstIsOdd.number, trimmed: [note] };
    }
    if (this.found.length) return { ...plan, restarts: [...(plan.restarts ?? []), ...this.found] };
    const change = this.timing.remedy();
    if (change) return { ...plan, ...change, trimmed: [...(plan.trimmed ?? []), ...change.trimmed] };
    return !plan.unwrapped && this.paths!.proveUnwrapped ? { ...plan, unwrapped: true } : undefined;
  }

  report(warn: Warn): void {
    const { repeats, replaced, plan } = this;
    for (const note of plan.trimmed ?? []) warn(note);
    if (repeats)
      warn(
        `${repeats === 1 ? 'One frame that a restart repeats was' : `${repeats} frames that a restart repeats were`} left out.`,
      );
    if (this.firstRestart)
      warn(
        `A restart in ${this.firstRestart.file} goes back to ${nameOf(this.firstRestart)}. The later branch of each restart was kept, in place of ${replaced === 1 ? 'one earlier frame' : `${replaced} earlier frames`}.`,
      );
    if (this.reset)
      warn(
        `The steps start again at frame ${this.reset.number} but the times go on, so this was taken for one run. ${eitherSide(this.reset.number)}`,
      );
    this.timing.report(warn);
    this.box.report(warn);
    this.lineup.report(warn);
    if (plan.unwrapped) warn('The positions wander far outside the box, so they were taken as unwrapped.');
    this.paths!.report(warn);
  }

  /** Refuses a file or a restart that does not carry on the run. True if it begins with a frame of that run. */
  private checkJoin(frame: Frame, at: Place, tick: number | undefined, unwrapped: boolean): boolean {
    const { overlap, incoming, paths, first } = this;
    const before = this.last!.at;
    const different = `${at.file === before.file ? 'The frames are of' : `This file and ${before.file} are`} different runs`;
    if (frame.units && first.units && frame.units !== first.units)
      refuse(at, `${different}: the units change from ${first.units} to ${frame.units}.`);
    const isProven =
      overlap !== undefined && overlap.tick === tick && paths!.takeRepeat(overlap.fractions, incoming);
    const stretch = ((tick ?? NaN) - (this.last!.tick ?? NaN)) / this.timing.longestGap || 1;
    if (!isProven && paths!.jumpTo(incoming, unwrapped, stretch, overlap !== undefined))
      refuse(
        at,
        `${different}, perhaps either side of a reset_timestep: @ the particles are not where they were at ${nameOf(before)}. ${at.file === before.file ? eitherSide(at.number) : 'Give the files of one run only.'}`,
      );
    if (overlap) {
      this.replaced += overlap.frames;
      this.firstRestart ??= at;
      this.overlap = undefined;
    }
    return isProven;
  }

  private noteRestart(frame: Frame, at: Place, tick: number | undefined): false {
    const before = this.last!;
    this.last = { at, tick };
    if (!(tick! <= before.tick!)) return false;
    if (tick! > this.firstTick!) this.found.push({ number: at.number, tick: tick! });
    else if (tick === before.tick && !this.plan.trimmed && at.file === before.at.file) this.firstIsOdd = at;
    else if (tick === before.tick)
      refuse(at, `The time steps are uneven: two different frames are @. ${eitherSide(at.number)}`);
    else {
      const pieces =
        frame.ids || at.file === before.at.file ? '' : ' Per-processor pieces need an id column.';
      refuse(
        at,
        `The time steps start again @, after ${nameOf(before.at)}: a reset_timestep, or another run. ${eitherSide(at.number)}${pieces}`,
      );
    }
    return false;
  }
}
