import { dumpFramePieces, Unwrapper } from '../../formats/lammps/write';
import type { Simulation } from '../../simulation/simulation';

/** Steps between looks at the positions, in which no bead crosses half of even the smallest box. */
const FOLLOW_EVERY = 100;

/** Records a simulation as a LAMMPS dump while it is advanced. */
export class Recorder {
  private readonly unwrapper: Unwrapper;
  private readonly firstStep: number;

  /** `step` advances the simulation, and `write` takes the dump's text. The first frame is written at once. */
  constructor(
    private readonly simulation: Simulation,
    private readonly every: number,
    private readonly step: (steps: number) => void,
    private readonly write: (text: string) => void,
    private readonly withVelocities = false,
  ) {
    this.unwrapper = new Unwrapper(simulation.engine.configuration());
    this.firstStep = simulation.step;
    this.writeFrame();
  }

  advance(steps: number): void {
    const { simulation, every } = this;
    for (const end = simulation.step + steps; simulation.step < end;) {
      const untilFrame = every - ((simulation.step - this.firstStep) % every);
      const stretch = Math.min(end - simulation.step, untilFrame, FOLLOW_EVERY);
      const { wraps } = simulation.engine;
      this.step(stretch);
      this.unwrapper.follow(simulation.engine.positions(), simulation.engine.wraps - wraps);
      if (stretch === untilFrame) this.writeFrame();
    }
  }

  private writeFrame(): void {
    const { engine, deformer, step } = this.simulation;
    // LAMMPS reads a dump only if all its frames are of one kind, so a box that is to be sheared has a tilt throughout.
    const shears = deformer.state.legs.some(({ mode }) => mode === 'shear');
    const velocities = this.withVelocities ? engine.velocities() : undefined;
    const frame = { ...engine.topology, ...(shears && { tilt: 0 }), ...engine.shape, velocities };
    for (const piece of dumpFramePieces(frame, this.unwrapper, step)) this.write(piece);
  }
}
