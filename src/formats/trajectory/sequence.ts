import { edgeLengths } from '../../model/cell';
import { formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import type { Frame, Warn } from './frame';

/** Says why frames cannot be analysed as one run, though each is sound. */
export class SequenceError extends InputError {}

const CLOCKS = ['step', 'time'] as const;
/** Times are printed with few digits; steps are exact. */
const TIME_TOLERANCE = 0.02;
const BOX_TOLERANCE = 1e-6;
/** A restart repeats a frame to within the rounding of its coordinates. */
const SAME_PLACE = 2e-3;

const describeBox = (frame: Frame): string =>
  edgeLengths(frame.cell)
    .map((edge) => formatNumber(edge, 7))
    .join(' × ');

/** Checks that frames follow each other evenly, with the same particles in the same box, and lines their particles up. */
export class Sequence {
  /** Frames taken so far, and those dropped as repeats. */
  frames = 0;
  repeats = 0;
  /** Particles whose type has differed from that in the first frame, as reactions can cause. */
  private readonly retyped = new Set<number>();
  /** Between frames. */
  readonly gaps: Partial<Record<(typeof CLOCKS)[number], number>> = {};
  /** The latest frame's fractions, in the first frame's order of particles. */
  readonly fractions: Float64Array;
  private readonly placeOf: Map<number, number>;
  private readonly seenIn: Int32Array;
  private last?: Frame;
  private visits = 0;

  constructor(private readonly first: Frame) {
    this.fractions = new Float64Array(first.fractions.length);
    this.placeOf = new Map(Array.from(first.ids ?? [], (id, place) => [id, place]));
    this.seenIn = new Int32Array(first.fractions.length / 3);
  }

  /** False for a frame that a restart has repeated. */
  take(frame: Frame, file: string): boolean {
    const label = frame.step === undefined ? `frame ${this.frames + this.repeats + 1}` : `step ${frame.step}`;
    const fail = (reason: string): never => {
      throw new SequenceError(`${file}: ${reason.replace('@', `at ${label}`)}`);
    };
    this.checkShape(frame, fail);
    if (this.isRepeat(frame, fail)) {
      this.repeats++;
      return false;
    }
    this.checkSpacing(frame, fail);
    this.forEachParticle(frame, fail, (place, n) => {
      for (let axis = 0; axis < 3; axis++) this.fractions[3 * place + axis] = frame.fractions[3 * n + axis];
    });
    this.last = frame;
    this.frames++;
    return true;
  }

  report(warn: Warn): void {
    const { repeats, retyped } = this;
    if (repeats)
      warn(
        `${repeats === 1 ? 'One frame that a restart repeats was' : `${repeats} frames that a restart repeats were`} left out.`,
      );
    if (retyped.size)
      warn(
        `${retyped.size} particles change their type during the run. Each counts as what it is in the first frame.`,
      );
  }

  /** The mean time between frames, if the file has times. */
  get interval(): number | undefined {
    const [from, to] = [this.first.time, this.last?.time];
    return from === undefined || to === undefined || !(to > from)
      ? undefined
      : (to - from) / (this.frames - 1);
  }

  private checkShape(frame: Frame, fail: (reason: string) => never): void {
    const { first } = this;
    const [before, now] = [first, frame].map(({ fractions }) => fractions.length / 3);
    if (now !== before)
      fail(
        `The particle count changes, from ${before} to ${now} @. Spectra need the same particles throughout.`,
      );
    const tolerance = BOX_TOLERANCE * Math.max(...edgeLengths(first.cell));
    if (frame.cell.flat().some((value, n) => Math.abs(value - first.cell.flat()[n]) > tolerance)) {
      fail(
        `The box changes, from ${describeBox(first)} to ${describeBox(frame)} @. Spectra need fixed wave vectors.`,
      );
    }
    if (Boolean(frame.ids) !== Boolean(first.ids))
      fail('Some frames have particle ids and some do not: it changes @.');
  }

  private isRepeat(frame: Frame, fail: (reason: string) => never): boolean {
    const clock = CLOCKS.find((name) => frame[name] !== undefined && this.last?.[name] !== undefined);
    if (!clock || frame[clock]! > this.last![clock]!) return false;
    if (frame[clock]! < this.last![clock]!) {
      // A restart from an earlier checkpoint overlaps the run so far; a return to its start is another run.
      return frame[clock]! > this.first[clock]! || fail('The time steps are uneven: they start again @.');
    }
    let furthest = 0;
    this.forEachParticle(frame, fail, (place, n) => {
      const moved = frame.fractions[3 * n] - this.fractions[3 * place];
      furthest = Math.max(furthest, Math.abs(moved - Math.round(moved)));
    });
    return (
      furthest < SAME_PLACE ||
      this.overlapped(frame) ||
      fail('The time steps are uneven: two different frames are @.')
    );
  }

  /** The last frame of an overlap may differ from the one it repeats, since a restarted run drifts away. */
  private overlapped(frame: Frame): boolean {
    return this.repeats > 0 && frame.step !== this.first.step;
  }

  private checkSpacing(frame: Frame, fail: (reason: string) => never): void {
    for (const clock of CLOCKS) {
      const gap = (frame[clock] ?? NaN) - (this.last?.[clock] ?? NaN);
      if (Number.isNaN(gap)) continue;
      const expected = (this.gaps[clock] ??= gap);
      if (Math.abs(gap - expected) > (clock === 'time' ? TIME_TOLERANCE * expected : 0)) {
        fail(
          `The time steps are uneven: frames were ${formatNumber(expected, 9)} apart in ${clock}, then ${formatNumber(gap, 9)} @.`,
        );
      }
    }
  }

  private forEachParticle(
    { ids, types }: Frame,
    fail: (reason: string) => never,
    visit: (place: number, n: number) => void,
  ): void {
    const { first, seenIn } = this;
    this.visits++;
    for (let n = 0; n < seenIn.length; n++) {
      const place = ids
        ? (this.placeOf.get(ids[n]) ?? fail(`The particles change: id ${ids[n]} first appears @.`))
        : n;
      if (seenIn[place] === this.visits) fail(`Particle ${ids![n]} is listed twice @.`);
      if (types && first.types && types[n] !== first.types[place]) {
        if (!ids) fail('The particles change their order @, and have no ids to follow them by.');
        this.retyped.add(place);
      }
      seenIn[place] = this.visits;
      visit(place, n);
    }
  }
}
