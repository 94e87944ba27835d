// The strain of a box as a function of the step: a plan of legs, between which it is held.
import { strained, type Shape, type StrainMode } from '../model/shape';
import { clamp } from '../numerics/arrays';
import type { ProtocolSettings } from '../settings/mechanics-parameters';
import { strainLimits } from './strain-limits';

export interface Leg {
  mode: StrainMode;
  /** The step at which it begins, and for how many it moves. */
  start: number;
  steps: number;
  from: number;
  /** The strain at its end, or the amplitude of an oscillation. */
  to: number;
  /** Of an oscillation, in steps. */
  period?: number;
}

export interface DeformerState {
  /** The box at no strain. */
  rest: Shape;
  legs: Leg[];
  /** The step at which the present experiment begins, if there is one. */
  since?: number;
  /** Whether more was asked for than the box allows. */
  isLimited: boolean;
}

type Plan = ProtocolSettings & { timestep: number };

/** A leg's steps are a multiple of this, so that it falls into this many even intervals. */
export const INTERVALS = 50;
/** In units of time. Bonds ring five times in it, so they are not torn, and a chain barely relaxes. */
const STEP_DURATION = 1;
/** The way back from one experiment to the next is no slower than this. */
const RETURN_RATE = 0.005;
const FOREVER = 1e15;

/** A long shear has more intervals, so that each spans about this strain and an early tear still leaves a curve. */
const FINE = { strain: 0.05, mostFactor: 40 };

/** The even intervals of a ramp to this strain. */
export function intervalsTo(strain: number): number {
  return INTERVALS * clamp(Math.floor(Math.abs(strain) / (INTERVALS * FINE.strain)), 1, FINE.mostFactor);
}

const wholeIntervals = (steps: number, intervals = INTERVALS): number =>
  intervals * clamp(Math.round(steps / intervals), 1, Math.floor(FOREVER / intervals));

export function strainOf({ start, steps, from, to, period }: Leg, step: number): number {
  if (period) return to * Math.sin((2 * Math.PI * ((step - start) % period)) / period);
  return step >= start + steps ? to : from + ((to - from) * (step - start)) / steps;
}

export class Deformer {
  /** Replaced, and never changed, so that an earlier one can be put back. */
  state: DeformerState;

  constructor(rest: Shape) {
    this.state = { rest, legs: [], isLimited: false };
  }

  /** The leg that is under way, or the last that has ended. */
  legAt(step: number): Leg | undefined {
    return this.state.legs.findLast(({ start }) => start <= step);
  }

  strainAt(step: number): number {
    const leg = this.legAt(step);
    return leg ? strainOf(leg, step) : 0;
  }

  shapeAt(step: number): Shape {
    const [leg, { rest }] = [this.legAt(step), this.state];
    return leg ? strained(rest, leg.mode, strainOf(leg, step)) : rest;
  }

  /** Whether the box changes in the step that follows this one. */
  isMovingAt(step: number): boolean {
    const leg = this.legAt(step);
    return leg !== undefined && step < leg.start + leg.steps;
  }

  /** The strain at which the box is held, or undefined while it moves. */
  heldAt(step: number): number | undefined {
    return this.isMovingAt(step) ? undefined : this.strainAt(step);
  }

  /** The next step at which the box starts or stops. */
  nextChangeAfter(step: number): number {
    let next = Infinity;
    for (const { start, steps } of this.state.legs)
      next = Math.min(next, start > step ? start : start + steps > step ? start + steps : Infinity);
    return next;
  }

  /** Goes back to no strain, and then begins the protocol once its step has come. */
  follow(plan: Plan, step: number): void {
    const { deformation: mode, protocol, strainPeriod, timestep } = plan;
    const back = this.wayBack(plan, step);
    if (protocol === 'hand')
      return void (this.state = { rest: this.state.rest, legs: back, isLimited: false });
    const start = Math.max(step + (back[0]?.steps ?? 0), plan.deformAfter);
    const [least, most] = strainLimits(this.state.rest, mode);
    const reach = Math.min(-least, most);
    const to =
      protocol === 'oscillation' ? clamp(plan.strain, -reach, reach) : clamp(plan.strain, least, most);
    const duration =
      protocol === 'step' ? STEP_DURATION * Math.max(Math.abs(to), 1) : Math.abs(to) / plan.strainRate;
    const timing =
      protocol === 'oscillation'
        ? { steps: FOREVER, period: wholeIntervals(strainPeriod / timestep) }
        : { steps: wholeIntervals(duration / timestep, intervalsTo(to)) };
    const legs = [...back, { mode, start, from: 0, to, ...timing }];
    this.state = { rest: this.state.rest, legs, since: start, isLimited: to !== plan.strain };
  }

  /** Moves towards this strain at the plan's rate. It takes the place of a protocol. */
  pull(wanted: number, plan: Plan, step: number): void {
    const { rest, since = Infinity } = this.state;
    const mode = plan.deformation;
    const isSameKind = (this.legAt(step)?.mode ?? mode) === mode;
    const back = isSameKind ? [] : this.wayBack(plan, step);
    const start = step + (back[0]?.steps ?? 0);
    const [from, to] = [isSameKind ? this.strainAt(step) : 0, clamp(wanted, ...strainLimits(rest, mode))];
    const steps = from === to ? 0 : wholeIntervals(Math.abs(to - from) / plan.strainRate / plan.timestep);
    const legs = [...back, { mode, start, steps, from, to }];
    this.state = { rest, legs, since: isSameKind && since <= step ? since : start, isLimited: to !== wanted };
  }

  /** A shear by whole edges leaves the box as it was, so only the rest of it is undone. */
  private wayBack({ strainRate, timestep }: Plan, step: number): Leg[] {
    const [leg, strain] = [this.legAt(step), this.strainAt(step)];
    const [x, y] = this.state.rest.box;
    const from = leg?.mode === 'shear' ? strain - (x / y) * Math.round((strain * y) / x) : strain;
    if (!leg || from === 0) return [];
    const rate = Math.max(strainRate, RETURN_RATE);
    return [
      { mode: leg.mode, start: step, steps: wholeIntervals(Math.abs(from) / rate / timestep), from, to: 0 },
    ];
  }
}
