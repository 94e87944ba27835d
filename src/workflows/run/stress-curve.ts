// The stress of a box that is being deformed, averaged over intervals, since at any instant it is mostly the bonds' ringing.
import { STRESS_EVERY } from '../../analysis/stress-correlation';
import { stressOn, type StrainMode } from '../../model/shape';
import { INTERVALS, intervalsTo, strainOf } from '../../simulation/deformer';
import type { Simulation } from '../../simulation/simulation';

/** G′ and G″ over the whole cycles after the first. A stretch's stress is divided by 3, to compare with G(t). */
export interface Oscillation {
  omega: number;
  cycles: number;
  storage: number;
  storageError: number;
  loss: number;
  lossError: number;
}

/**
 * Stress against strain, in kT/σ³. A stretch has the strain ln(L_x/L_x0) and the stress σ_xx − (σ_yy + σ_zz)/2.
 * A shear has the strain tilt/L_y and the stress σ_xy.
 *
 * @example
 * const secantModulus = curve.stress.at(-1)! / curve.strain.at(-1)!;
 */
export interface StressCurve {
  mode: StrainMode;
  /** For each interval: its middle, in time since the experiment began, its middle strain and its mean stress. */
  time: number[];
  strain: number[];
  stress: number[];
  /** Only from the scatter of a study's replicas. */
  stressError?: number[];
  oscillation?: Oscillation;
}

export interface CurveState extends Omit<StressCurve, 'stressError' | 'oscillation'> {
  /** The step at which the experiment began. */
  since: number;
  /** The interval that is being summed, with its samples' sums of strain and of stress. */
  open: { start: number; end: number; strain: number; sum: number; samples: number };
  /** G′ and G″ of this cycle so far, and their sums and squares over the whole ones. */
  cycles: { count: number; running: number[]; sums: number[]; squares: number[] };
}

/** A longer curve forgets its beginning. */
const MAX_INTERVALS = 3000;
/** In steps: under the hand, and at the start of a hold. */
const BY_HAND = 1000;
const SHORTEST_HOLD = 200;
/** A hold's intervals grow with its age by this share, which spaces them evenly on a logarithmic axis. */
const GROWTH = 0.1;

const noCycles = (): CurveState['cycles'] => ({ count: 0, running: [0, 0], sums: [0, 0], squares: [0, 0] });

export class CurveRecorder {
  state?: CurveState;

  /** While the box moves, no interval has more than `longest` steps. */
  constructor(
    private readonly simulation: Simulation,
    private readonly longest = 2000,
  ) {}

  /** The step at which `sample` must next be called. */
  get nextStep(): number {
    const { step, deformer } = this.simulation;
    const { since = Infinity } = deformer.state;
    if (since !== this.state?.since) return since > step ? since : Infinity;
    const { start, end } = this.state.open;
    return Math.min(step + STRESS_EVERY - ((step - start) % STRESS_EVERY), end);
  }

  get isRecording(): boolean {
    return this.state !== undefined && this.state.since === this.simulation.deformer.state.since;
  }

  /** Begins a new curve if an experiment begins at this step. */
  begin(): void {
    const { step, deformer } = this.simulation;
    if (deformer.state.since !== step || this.isRecording) return;
    const cycles = noCycles();
    this.state = {
      since: step,
      mode: deformer.legAt(step)!.mode,
      time: [],
      strain: [],
      stress: [],
      open: this.nextInterval(),
      cycles,
    };
  }

  /** Call it once, when the simulation has reached `nextStep`. */
  sample(): void {
    if (!this.isRecording) return this.begin();
    const { open, mode } = this.state!;
    open.sum += stressOn(mode, this.simulation.stress);
    open.strain += this.simulation.deformer.strainAt(this.simulation.step - 1);
    open.samples++;
    if (this.simulation.step === open.end) this.close();
  }

  /** Call it when the box has a new plan. A long interval of a hold then ends early. */
  notePlan(): void {
    if (!this.isRecording) return this.begin();
    const { open } = this.state!;
    open.end = Math.min(open.end, Math.max(open.start + BY_HAND, this.simulation.step + 1));
  }

  /** Call it when the forces or reactions change, so that G′ and G″ are those of one system. */
  restartCycles(): void {
    if (this.isRecording) this.state!.cycles = noCycles();
  }

  result(): StressCurve | undefined {
    if (!this.state) return undefined;
    const { mode, time, strain, stress, cycles, since } = this.state;
    const { deformer, mixture } = this.simulation;
    const period = deformer.state.legs.find(({ start }) => start === since)?.period;
    const count = cycles.count - 1;
    const curve = { mode, time: [...time], strain: [...strain], stress: [...stress] };
    if (!period || count < 2) return curve;
    const [storage, loss] = cycles.sums.map((sum) => sum / count);
    const [storageError, lossError] = [storage, loss].map((mean, n) =>
      Math.sqrt(Math.max(cycles.squares[n] / count - mean ** 2, 0) / (count - 1)),
    );
    return {
      ...curve,
      oscillation: {
        omega: (2 * Math.PI) / (period * mixture.timestep),
        cycles: count,
        storage,
        storageError,
        loss,
        lossError,
      },
    };
  }

  private nextInterval(): CurveState['open'] {
    const { step, deformer, settings } = this.simulation;
    const leg = deformer.legAt(step)!;
    const end = leg.start + leg.steps;
    const isByHand = settings.protocol === 'hand';
    const even = leg.period
      ? leg.period / INTERVALS
      : Math.min(leg.steps / intervalsTo(leg.to), this.longest, end - step);
    const held = Math.max(Math.round(GROWTH * (step - end)), isByHand ? BY_HAND : SHORTEST_HOLD);
    const length = step >= end ? held : isByHand ? BY_HAND : even;
    return { start: step, end: step + length, strain: 0, sum: 0, samples: 0 };
  }

  private close(): void {
    const { step, deformer, mixture, settings } = this.simulation;
    const { open, since, time, strain, stress } = this.state!;
    const [middle, leg] = [(open.start + step) / 2, deformer.legAt(open.start)];
    time.push((middle - since) * mixture.timestep);
    strain.push(leg && settings.protocol !== 'hand' ? strainOf(leg, middle) : open.strain / open.samples);
    stress.push(open.sum / open.samples);
    if (leg?.period && leg.to)
      this.addToCycle(middle - leg.start, leg.period, leg.to, (step - leg.start) % leg.period === 0);
    if (time.length > MAX_INTERVALS) for (const values of [time, strain, stress]) values.shift();
    this.state!.open = this.nextInterval();
  }

  private addToCycle(age: number, period: number, amplitude: number, isWhole: boolean): void {
    const { cycles, stress, mode, open } = this.state!;
    // The samples lie later than their interval's middle, and each is the stress of one step before.
    const delay = (open.end - open.start) / open.samples / 2 - 1;
    const phase = (2 * Math.PI * (age + delay)) / period;
    const share = (2 * stress.at(-1)!) / (INTERVALS * amplitude * (mode === 'stretch' ? 3 : 1));
    cycles.running = [
      cycles.running[0] + share * Math.sin(phase),
      cycles.running[1] + share * Math.cos(phase),
    ];
    if (!isWhole) return;
    if (cycles.count++ > 0) {
      cycles.sums = cycles.sums.map((sum, n) => sum + cycles.running[n]);
      cycles.squares = cycles.squares.map((sum, n) => sum + cycles.running[n] ** 2);
    }
    cycles.running = [0, 0];
  }
}
