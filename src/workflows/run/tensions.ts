// The load on each bond, for colouring the box. It is for watching, so it is not stored and changes no result.
import { monomerCount, PERIOD } from '../../model/configuration';
import { LOG_FLOOR } from '../../model/constants';
import type { ForceField } from '../../settings/mixture';
import type { Simulation } from '../../simulation/simulation';

/** Steps between samples. A bond rings in 40, and its swings of 30 kT/σ cancel only if they are followed. */
const SAMPLE_EVERY = 5;
/** The steps in which the average forgets by a factor of e. */
const TENSION_MEMORY = 3000;
/** A monomer takes the mean of this many bonds on either side. */
const REACH = 3;
const WCA_CUTOFF2 = Math.cbrt(2);

/** U′(r) of a FENE bond, or of a spring with this stiffness, each with its repulsion. */
function bondTension(r2: number, { bondStiffness, bondLimit, core }: ForceField, spring = 0): number {
  const pull = spring || bondStiffness / Math.max(1 - r2 / (bondLimit * bondLimit), LOG_FLOOR);
  const s2 = 1 / Math.max(r2, core * core);
  const s6 = s2 * s2 * s2;
  return (r2 < WCA_CUTOFF2 ? pull + 24 * s2 * s6 * (1 - 2 * s6) : pull) * Math.sqrt(r2);
}

/** Running means of U′(r) − 2kT/r. The second term is what tumbling alone puts on a bond, so a slack one has 0. */
export class Tensions {
  /** Entry i is of the bond from particle i to the next. It starts at 0, so that the first samples' noise never shows. */
  private readonly means: Float32Array;
  private readonly positions: Int32Array;
  private readonly since: number;

  constructor(private readonly simulation: Simulation) {
    this.means = new Float32Array(simulation.engine.particles);
    this.positions = new Int32Array(3 * simulation.engine.particles);
    this.since = simulation.step;
  }

  get isReady(): boolean {
    return this.simulation.step - this.since >= TENSION_MEMORY;
  }

  /** Makes these steps with `advance`, and samples on the way. */
  follow(steps: number, advance: (steps: number) => void): void {
    const { simulation } = this;
    for (const end = simulation.step + steps; simulation.step < end;) {
      advance(Math.min(end - simulation.step, SAMPLE_EVERY - (simulation.step % SAMPLE_EVERY)));
      if (simulation.step % SAMPLE_EVERY === 0) this.sample();
    }
  }

  /** In kT/σ. Both beads of a linker have that of the bond between them. */
  ofParticles(): Float32Array {
    const { means } = this;
    const { topology } = this.simulation.engine;
    const { chainStarts } = topology;
    const tensions = new Float32Array(means.length);
    for (let chain = 1; chain < chainStarts.length; chain++) {
      const [first, last] = [chainStarts[chain - 1], chainStarts[chain] - 1];
      for (let i = first; i <= last; i++) {
        const [from, to] = [Math.max(i - REACH, first), Math.min(i + REACH, last)];
        for (let bond = from; bond < to; bond++) tensions[i] += means[bond] / (to - from);
      }
    }
    for (let i = monomerCount(topology); i < means.length; i += 2) tensions.fill(means[i], i, i + 2);
    return tensions;
  }

  private sample(): void {
    const { means, positions } = this;
    const { engine, mixture } = this.simulation;
    const { chainStarts } = engine.topology;
    const [x, y, z, tilt] = [...engine.shape.box, engine.shape.tilt ?? 0].map((length) => length / PERIOD);
    engine.positions(positions);
    const add = (i: number, spring: number, kT: number): void => {
      const up = (positions[3 * i + 4] - positions[3 * i + 1]) | 0;
      const dx = ((positions[3 * i + 3] - positions[3 * i]) | 0) * x + up * tilt;
      const dz = ((positions[3 * i + 5] - positions[3 * i + 2]) | 0) * z;
      const r2 = dx * dx + up * y * up * y + dz * dz;
      const tension = bondTension(r2, mixture, spring) - (2 * kT) / Math.sqrt(r2);
      means[i] += ((tension - means[i]) * SAMPLE_EVERY) / TENSION_MEMORY;
    };
    for (let chain = 1; chain < chainStarts.length; chain++)
      for (let i = chainStarts[chain - 1]; i < chainStarts[chain] - 1; i++) add(i, 0, 1);
    for (let i = monomerCount(engine.topology); i < means.length; i += 2)
      add(i, mixture.linkerSpring, mixture.linkerTemperature);
  }
}
