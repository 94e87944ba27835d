import { overwrite } from '../numerics/arrays';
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

/** With the configuration, all that fixes the engine's future. Arrays include the particles that pad the last block. */
export interface EngineState {
  positions: Int32Array;
  /** Where the particles were when the neighbour lists were built. It fixes the order of sums, and so their rounding. */
  anchors: Int32Array;
  slack: number;
  velocities: Float32Array;
  noise: Int32Array;
  tethered: boolean;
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

/** Copies x, y and z of each particle between arrays of different strides. */
function copyPoints(
  from: Int32Array,
  fromStride: number,
  to: Int32Array,
  toStride: number,
  count: number,
): Int32Array {
  for (let n = 0, i = 0, j = 0; n < count; n++, i += fromStride, j += toStride) {
    to[j] = from[i];
    to[j + 1] = from[i + 1];
    to[j + 2] = from[i + 2];
  }
  return to;
}

/** Owns one instance of the kernel, and moves data in and out of its memory. */
export class Engine {
  readonly kernel = createKernel();
  readonly topology: Topology;
  readonly box: Vector3;
  readonly particles: number;
  /** Whether links are soft tethers, and not FENE bonds. */
  tethered = false;
  private readonly padded: number;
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
    this.padded = 4 * Math.ceil(this.particles / 4);
    kernel.create(monomers, this.particles, ...box);
    this.linksAddress = kernel.createLinks();
    for (let n = 0; n < chains; n++) kernel.addMolecule(n, chainStarts[n], chainStarts[n + 1]);
    for (let n = 0; n < linkers; n++) kernel.addMolecule(chains + n, monomers + 2 * n, monomers + 2 * n + 2);
    copyPoints(positions, 3, this.records, RECORD, this.particles);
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
  private get rawVelocities(): Float32Array {
    return new Float32Array(this.kernel.memory.buffer, this.kernel.velocitiesAddress(), 3 * this.padded);
  }

  private get noiseState(): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, this.kernel.noiseAddress(), 16);
  }

  private get records(): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, this.kernel.recordsAddress(), RECORD * this.padded);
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

  positions(out: Int32Array = new Int32Array(3 * this.particles)): Int32Array {
    return copyPoints(this.records, RECORD, out, 3, this.particles);
  }

  state(): EngineState {
    const { kernel, padded } = this;
    kernel.refreshLists();
    return {
      positions: copyPoints(this.records, RECORD, new Int32Array(3 * padded), 3, padded),
      anchors: copyPoints(
        new Int32Array(kernel.memory.buffer, kernel.anchorsAddress()),
        4,
        new Int32Array(3 * padded),
        3,
        padded,
      ),
      slack: kernel.currentSlack(),
      velocities: this.rawVelocities.slice(),
      noise: this.noiseState.slice(),
      tethered: this.tethered,
    };
  }

  restore(state: EngineState, field: ForceField): void {
    const { kernel, padded } = this;
    this.tethered = state.tethered;
    this.setForceField(field);
    copyPoints(overwrite(new Int32Array(3 * padded), state.anchors), 3, this.records, RECORD, padded);
    kernel.buildWideLists();
    copyPoints(overwrite(new Int32Array(3 * padded), state.positions), 3, this.records, RECORD, padded);
    kernel.pruneNearLists(state.slack);
    overwrite(this.rawVelocities, state.velocities);
    overwrite(this.noiseState, state.noise);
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
