// How an active run's motors and pressure have moved lately. It is for watching, so it is not stored and changes no result.
import { mean } from '../../numerics/arrays';
import type { Simulation } from '../../simulation/simulation';
import { countBoundEnds, pressureOf } from './observables/activity';
import { RECENT_STEPS } from './recent';

/** As in `Activity`. The rates are NaN while no motor is bound. */
export type ActivityReading = Record<'step' | 'pressure' | 'speed' | 'forward' | 'backward', number>;

/** `endTime` is the time since the glance before, summed over the motors' bound ends. */
type Glance = Record<'pressure' | 'forward' | 'backward' | 'endTime', number>;

/** The least steps between glances, and how many glances go into a reading. */
const INTERVAL = 500;
const AVERAGED = 4;

export class RecentActivity {
  readings: ActivityReading[] = [];
  private last: Record<'step' | 'forward' | 'backward', number>;
  private glances: Glance[] = [];

  constructor(private readonly simulation: Simulation) {
    this.last = { step: simulation.step, ...simulation.book.steps };
  }

  /** Call it often; it looks only when that is due. */
  glance(): void {
    const { simulation, last } = this;
    const { step, book, mixture } = simulation;
    if (step < last.step + INTERVAL) return;
    const bound = mixture.stepChance > 0 ? countBoundEnds(simulation).bound : 0;
    this.glances = this.glances.slice(1 - AVERAGED);
    this.glances.push({
      pressure: pressureOf(simulation),
      forward: book.steps.forward - last.forward,
      backward: book.steps.backward - last.backward,
      endTime: bound * (step - last.step) * mixture.timestep,
    });
    this.last = { step, ...book.steps };
    const average = (key: keyof Glance): number => mean(this.glances.map((glance) => glance[key]));
    const endTime = average('endTime') || NaN;
    const [forward, backward] = [average('forward') / endTime, average('backward') / endTime];
    this.readings = this.readings.filter((old) => old.step >= step - RECENT_STEPS);
    this.readings.push({ step, pressure: average('pressure'), speed: forward - backward, forward, backward });
  }
}
