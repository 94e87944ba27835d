import { dumpFramePieces, Unwrapper } from '../../formats/lammps/write';
import type { Configuration } from '../../model/configuration';
import type { Simulation } from '../../simulation/simulation';

/** Steps between looks at the positions, in which no bead crosses half of even the smallest box. */
const FOLLOW_EVERY = 100;

/** Records a simulation as a LAMMPS dump while it is advanced. */
export class Recorder {
  private readonly start: Configuration;
  private readonly unwrapper: Unwrapper;
  private readonly firstStep: number;

  /** `step` advances the simulation, and `write` takes the dump's text. The first frame is written at once. */
  constructor(
    private readonly simulation: Simulation,
    private readonly every: number,
    private readonly step: (steps: number) => void,
    private readonly write: (text: string) => void,
  ) {
    this.start = simulation.engine.configuration();
    this.unwrapper = new Unwrapper(this.start);
    this.firstStep = simulation.step;
    this.writeFrame();
  }

  advance(steps: number): void {
    const { simulation, every } = this;
    for (const end = simulation.step + steps; simulation.step < end;) {
      const untilFrame = every - ((simulation.step - this.firstStep) % every);
      const stretch = Math.min(end - simulation.step, untilFrame, FOLLOW_EVERY);
      this.step(stretch);
      this.unwrapper.follow(simulation.engine.positions());
      if (stretch === untilFrame) this.writeFrame();
    }
  }

  private writeFrame(): void {
    for (const piece of dumpFramePieces(this.start, this.unwrapper, this.simulation.step)) this.write(piece);
  }
}
