import {
  chainCount,
  monomerCount,
  particleCount,
  type Configuration,
  type Topology,
} from '../numerics/configuration';
import type { Vector3 } from '../numerics/eigen';
import type { Random } from '../numerics/random';
import type { ForceField } from '../settings/simulation-parameters';
import { CUTOFF, pairSize, REACTER, TETHER } from './constants';
import { createKernel } from './kernel-interface';

export interface Evaluation {
  energy: { pair: number; bond: number; angle: number };
  /** fx, fy, fz of each particle. */
  forces: Float32Array;
}

/** 32-bit words in a particle's record, and the word at which its force starts. */
const RECORD = 8;
const FORCE = 4;
/** A core this small is never entered; it only keeps the force finite at r = 0. */
const HARD_CORE = 0.1;

/** Where a velocity component sits in the kernel's blocks of four particles. */
function velocitySlot(particle: number, axis: number): number {
  return 12 * (particle >> 2) + 4 * axis + (particle & 3);
}

/** Owns one instance of the kernel, and moves data in and out of its memory. */
export class Engine {
  readonly kernel = createKernel();
  readonly topology: Topology;
  readonly box: Vector3;
  readonly particles: number;
  /** Whether links are soft tethers, and not FENE bonds. */
  tethered = false;
  private readonly ids?: Float64Array;
  private readonly linksAddress: number;
  private linksView: Int32Array = new Int32Array();
  private timestep = 0;

  constructor(start: Configuration, noise: Random) {
    const { chainStarts, chainsA, linkers, box, positions } = start;
    const { kernel } = this;
    const monomers = monomerCount(start);
    const chains = chainCount(start);
    this.topology = { chainStarts, chainsA, linkers };
    this.box = box;
    this.ids = start.ids;
    this.particles = particleCount(start);
    kernel.create(monomers, this.particles, ...box);
    this.linksAddress = kernel.createLinks();
    for (let n = 0; n < chains; n++) kernel.addMolecule(n, chainStarts[n], chainStarts[n + 1]);
    for (let n = 0; n < linkers; n++) kernel.addMolecule(chains + n, monomers + 2 * n, monomers + 2 * n + 2);
    this.setPositions(positions);
    this.links.set(start.links);
    const { noiseState } = this;
    for (let word = 0; word < noiseState.length; word++) noiseState[word] = noise.bits();
  }

  /** For each linker bead, its monomer. After writing to it, call `commitLinks`. */
  get links(): Int32Array {
    // Growing the kernel's memory empties every view of it.
    if (this.linksView.length === 0) {
      this.linksView = new Int32Array(
        this.kernel.memory.buffer,
        this.linksAddress,
        2 * this.topology.linkers,
      );
    }
    return this.linksView;
  }

  /** The kernel's own velocities, half a step behind the positions. Valid until the next step. */
  get rawVelocities(): Float32Array {
    return new Float32Array(
      this.kernel.memory.buffer,
      this.kernel.velocitiesAddress(),
      12 * Math.ceil(this.particles / 4),
    );
  }

  get noiseState(): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, this.kernel.noiseAddress(), 16);
  }

  private get records(): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, this.kernel.recordsAddress(), RECORD * this.particles);
  }

  commitLinks(): void {
    this.kernel.updateLinks(this.tethered);
  }

  /** Within `core`·σ the repulsion stops growing. */
  setForceField(field: ForceField, core = HARD_CORE): void {
    const { kernel } = this;
    kernel.setBonds(field.bondStiffness, field.bondLimit, field.bending, TETHER.stiffness, TETHER.length);
    for (const beads of [0, 1, 2]) {
      const sigma = pairSize(field.linkerSize, beads);
      const bindingReach = this.tethered ? TETHER.reach : REACTER.bindWithin;
      kernel.setRepulsion(
        beads,
        field.pairEnergy,
        sigma,
        CUTOFF * sigma,
        core,
        beads === 1 ? bindingReach : 0,
      );
    }
    kernel.setIntegrator(field.timestep, field.damping);
    this.timestep = field.timestep;
    this.commitLinks();
  }

  setPositions(positions: Int32Array): void {
    const { records } = this;
    for (let i = 0; i < this.particles; i++) {
      for (let axis = 0; axis < 3; axis++) records[RECORD * i + axis] = positions[3 * i + axis];
    }
    this.kernel.discardAllLists();
  }

  positions(out: Int32Array = new Int32Array(3 * this.particles)): Int32Array {
    const { records } = this;
    for (let from = 0, to = 0; from < records.length; from += RECORD, to += 3) {
      out[to] = records[from];
      out[to + 1] = records[from + 1];
      out[to + 2] = records[from + 2];
    }
    return out;
  }

  /** Conservative forces and potential energies. It does not disturb the run. */
  evaluate(): Evaluation {
    const { kernel } = this;
    const address = kernel.evaluate();
    const [pair, bond, angle] = new Float64Array(kernel.memory.buffer, address, 3);
    const words = new Float32Array(kernel.memory.buffer, kernel.recordsAddress());
    const forces = new Float32Array(3 * this.particles).map(
      (_, n) => words[RECORD * Math.floor(n / 3) + FORCE + (n % 3)],
    );
    kernel.clearForces();
    return { energy: { pair, bond, angle }, forces };
  }

  /** Velocities at the time of the positions. */
  velocities(): Float32Array {
    const { forces } = this.evaluate();
    const raw = this.rawVelocities;
    return forces.map(
      (force, n) => raw[velocitySlot(Math.floor(n / 3), n % 3)] + 0.5 * this.timestep * force,
    );
  }

  setVelocities(velocities: Float32Array): void {
    const { forces } = this.evaluate();
    const raw = this.rawVelocities;
    forces.forEach(
      (force, n) =>
        (raw[velocitySlot(Math.floor(n / 3), n % 3)] = velocities[n] - 0.5 * this.timestep * force),
    );
  }

  squaredSpeeds(): Float64Array {
    const raw = this.rawVelocities;
    const speeds = new Float64Array(this.particles);
    for (let i = 0; i < speeds.length; i++) {
      const slot = velocitySlot(i, 0);
      speeds[i] = raw[slot] ** 2 + raw[slot + 4] ** 2 + raw[slot + 8] ** 2;
    }
    return speeds;
  }

  /** A copy of positions and links. */
  configuration(): Configuration {
    return {
      ...this.topology,
      box: this.box,
      ids: this.ids,
      positions: this.positions(),
      links: this.links.slice(),
    };
  }
}
