import { Crew, HelperLost, type Helper } from './crew';
import type { Simulation, SimulationState } from './simulation';

/** Steps between the states that are kept. */
const KEEP_EVERY = 2000;

interface Kept extends Pick<Simulation, 'mixture'> {
  state: SimulationState;
  plan: Simulation['deformer']['state'];
  wraps: number;
}

/**
 * Steps a simulation with helpers. If one is lost, it goes back to a state that it kept and does those steps
 * again alone, in new memory that the helper cannot reach if it wakes. The run is the same, bit for bit.
 */
export class Teamwork {
  readonly crew: Crew;
  isOver = false;
  private kept?: Kept;

  constructor(
    private readonly simulation: Simulation,
    helpers: readonly Helper[],
  ) {
    this.crew = new Crew(helpers);
    this.moveToNewKernel(simulation.state(), this.crew);
  }

  advance(steps: number, advance: (steps: number) => void): void {
    const { simulation, crew } = this;
    const end = simulation.step + steps;
    try {
      while (simulation.step < end) {
        const { step } = this.keep();
        crew.isEngaged = true;
        advance(Math.min(end, step + KEEP_EVERY) - simulation.step);
        crew.isEngaged = false;
      }
    } catch (error) {
      crew.isEngaged = false;
      if (!(error instanceof HelperLost)) throw error;
      this.end();
      this.moveToNewKernel(this.kept!.state);
      simulation.engine.wraps = this.kept!.wraps;
      advance(end - simulation.step);
    }
  }

  end(): void {
    this.crew.dismiss();
    this.isOver = true;
  }

  private moveToNewKernel(state: SimulationState, crew?: Crew): void {
    this.simulation.engine.newKernel(state.configuration, crew);
    this.simulation.load(state);
  }

  /** Steps can be done again only from a state that has the present forces and the present plan for the box. */
  private keep(): SimulationState {
    const { mixture, deformer, engine, step } = this.simulation;
    const { kept } = this;
    if (kept?.mixture === mixture && kept.plan === deformer.state && step < kept.state.step + KEEP_EVERY)
      return kept.state;
    this.kept = { state: this.simulation.state(), mixture, plan: deformer.state, wraps: engine.wraps };
    return this.kept.state;
  }
}
