import { overwrite } from '../numerics/arrays';
import {
  chainCount,
  monomerCount,
  particleCount,
  speciesCounts,
  type Configuration,
  type Topology,
} from '../model/configuration';
import { volumeOf, type Shape, type Stress } from '../model/shape';
import type { Random } from '../numerics/random';
import type { ForceField } from '../settings/mixture';
import { CUTOFF, pairSize, REACTER, TETHER, tetherReach } from '../model/constants';
import type { Crew } from './crew';
import { copyOf, createKernel, type Kernel } from './kernel-interface';
import { readBlocks, readRecords, writeBlocks, writeRecords, type Records } from './particle-arrays';
import { skinsFor } from './skins';

export interface Evaluation {
  energy: { pair: number; bond: number; angle: number };
  /** fx, fy, fz of each particle. */
  forces: Float32Array;
  /** The configurational part. */
  stress: Stress;
}

/** With the configuration, all that fixes the engine's future. Arrays include the particles that pad the last block. */
export interface EngineState {
  positions: Int32Array;
  /** Where the particles were when the wide lists were built. It fixes their order, and so their noise. */
  anchors: Int32Array;
  slack: number;
  velocities: Float32Array;
  noise: Int32Array;
  tethered: boolean;
  /** If the box has changed since the anchors: its shape then, and the kernel's bound on the strain since. */
  anchored?: Shape & { strain: number };
}

/** Owns one instance of the kernel, and moves data in and out of its memory. */
export class Engine {
  kernel!: Kernel;
  readonly topology: Topology;
  shape!: Shape;
  readonly particles: number;
  /** Whether links are soft tethers, and not FENE bonds. */
  tethered = false;
  /** The net number of edges by which wraps have lessened the tilt. */
  wraps = 0;
  private readonly padded: number;
  private readonly ids?: Float64Array;
  private linksAddress = 0;
  private linksView: Int32Array = new Int32Array();
  private timestep = 0;
  private anchoredShape!: Shape;

  constructor(start: Configuration, noise: Random) {
    const { chainStarts, chainsA, linkers } = start;
    this.topology = { chainStarts, chainsA, linkers };
    this.ids = start.ids;
    this.particles = particleCount(start);
    this.padded = 4 * Math.ceil(this.particles / 4);
    this.newKernel(start);
    const { noiseState } = this;
    for (let word = 0; word < noiseState.length; word++) noiseState[word] = noise.bits();
  }

  /** Leaves any kernel behind, for one with these positions and links. `restore` gives it the rest. */
  newKernel(start: Configuration, crew?: Crew): void {
    const { chainStarts, linkers, box, tilt, positions } = start;
    const [monomers, chains] = [monomerCount(start), chainCount(start)];
    const kernel: Kernel = (this.kernel = createKernel(crew && ((pass) => crew.run(kernel, pass))));
    kernel.create(speciesCounts(start)[0], monomers, this.particles, crew?.threads ?? 1);
    kernel.setSkins(...skinsFor(start));
    this.setShape((this.anchoredShape = { box, ...(tilt && { tilt }) }));
    this.linksAddress = kernel.createLinks();
    this.linksView = new Int32Array();
    const startsAddress = kernel.createMolecules(chains + linkers);
    const starts = new Int32Array(kernel.memory.buffer, startsAddress, chains + linkers + 1);
    starts.set(chainStarts);
    for (let n = 1; n <= linkers; n++) starts[chains + n] = monomers + 2 * n;
    writeRecords(this.records(), this.slots, positions);
    this.links.set(start.links);
    crew?.enlist(copyOf(kernel));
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

  private get noiseState(): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, this.kernel.noiseAddress(), 16);
  }

  /** The kernel keeps particles in order of place. This gives each one's slot. */
  private get slots(): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, this.kernel.slotsAddress(), this.padded);
  }

  private records(address = this.kernel.recordsAddress(), bytes = this.kernel.RECORD.value): Records {
    const stride = bytes / 4;
    return { words: new Int32Array(this.kernel.memory.buffer, address, stride * this.padded), stride };
  }

  private blocks(address = this.kernel.velocitiesAddress()): Float32Array {
    return new Float32Array(this.kernel.memory.buffer, address, 3 * this.padded);
  }

  commitLinks(): void {
    this.kernel.updateLinks(this.tethered);
  }

  /**
   * Call it when a tether forms or breaks. Stored velocities are half a step old, and the next kick will use the new
   * forces for that half too. Left uncorrected, that pushes beads out of reach and lowers binding by several per cent.
   */
  switchTether(bead: number, monomer: number, isOn: boolean): void {
    this.kernel.kickByTether(bead, monomer, (isOn ? -0.5 : 0.5) * this.timestep);
  }

  /** A `core` larger than the field's own softens the pairs' repulsion. */
  setForceField(field: ForceField, core = 0): void {
    const { kernel } = this;
    const { bondStiffness, bondLimit, bending, tetherLength, linkerSpring, timestep } = field;
    kernel.setBonds(
      bondStiffness,
      bondLimit,
      bending,
      TETHER.stiffness,
      tetherLength,
      linkerSpring,
      field.core,
    );
    const bindingReach = this.tethered ? tetherReach(tetherLength) : REACTER.bindWithin;
    for (const beads of [0, 1, 2]) {
      const sigma = field.swelling * pairSize(field.linkerSize, beads);
      kernel.setRepulsion(
        beads,
        field.pairEnergy,
        sigma,
        CUTOFF * sigma,
        Math.max(core, field.core),
        beads === 1 ? bindingReach : 0,
      );
    }
    kernel.setTimestep(timestep);
    kernel.setThermostat(0, timestep / field.dampingA, 1);
    kernel.setThermostat(1, timestep / field.dampingB, 1);
    kernel.setThermostat(2, timestep / field.dampingX, field.linkerTemperature);
    this.timestep = field.timestep;
    this.commitLinks();
  }

  private setShape(shape: Shape): void {
    this.shape = shape;
    this.kernel.setBox(...shape.box, shape.tilt ?? 0);
    this.kernel.setTimestep(this.timestep);
  }

  /** The particles follow the box affinely, and keep their velocities relative to that flow. */
  deformTo(shape: Shape): void {
    const { kernel } = this;
    const [{ box: before, tilt: oldTilt = 0 }, { box, tilt = 0 }] = [this.shape, shape];
    if (kernel.strainSinceAnchors() === 0) this.anchoredShape = this.shape;
    const lean = tilt - (oldTilt * box[0]) / before[0];
    const turns = -Math.round(lean / box[0]);
    this.setShape(shape);
    this.wraps += turns;
    if (turns) return kernel.wrapTilt(turns);
    const stretch = Math.max(...box.map((edge, axis) => Math.abs(edge / before[axis] - 1)));
    kernel.noteStrain(stretch + Math.abs(lean) / before[1]);
  }

  /** After a step that measured it, or an evaluation, which leaves out the motion. */
  readStress(out: Float64Array): void {
    const sums = new Float64Array(this.kernel.memory.buffer, this.kernel.STRESS.value, 6);
    const volume = volumeOf(this.shape);
    for (let n = 0; n < 6; n++) out[n] = sums[n] / volume;
  }

  positions(out: Int32Array = new Int32Array(3 * this.particles)): Int32Array {
    readRecords(this.records(), this.slots, out.subarray(0, 3 * this.particles));
    return out;
  }

  state(): EngineState {
    const { kernel, padded } = this;
    kernel.refreshLists();
    const strain = kernel.strainSinceAnchors();
    const velocities = this.halfStepVelocities(new Float32Array(3 * padded));
    return {
      positions: readRecords(this.records(), this.slots, new Int32Array(3 * padded)),
      anchors: readRecords(
        this.records(kernel.anchorsAddress(), kernel.POSITION.value),
        this.slots,
        new Int32Array(3 * padded),
      ),
      slack: kernel.currentSlack(),
      velocities: writeBlocks(new Float32Array(3 * padded), undefined, velocities),
      noise: this.noiseState.slice(),
      tethered: this.tethered,
      ...(strain > 0 && { anchored: { ...this.anchoredShape, strain } }),
    };
  }

  restore(state: EngineState, field: ForceField): void {
    const { kernel, padded, shape } = this;
    const { strain, ...anchoredShape } = state.anchored ?? { ...shape, strain: 0 };
    this.tethered = state.tethered;
    this.setForceField(field);
    writeRecords(this.records(), this.slots, overwrite(new Int32Array(3 * padded), state.anchors));
    this.setShape((this.anchoredShape = anchoredShape));
    kernel.refreshLists();
    this.setShape(shape);
    kernel.setStrainSinceAnchors(strain);
    writeRecords(this.records(), this.slots, overwrite(new Int32Array(3 * padded), state.positions));
    kernel.renewLists(state.slack);
    const stored = overwrite(new Float32Array(3 * padded), state.velocities);
    writeBlocks(this.blocks(), this.slots, readBlocks(stored, undefined, new Float32Array(3 * padded)));
    overwrite(this.noiseState, state.noise);
  }

  /** Conservative forces and potential energies. It does not disturb the run. */
  evaluate(): Evaluation {
    const { kernel } = this;
    const address = kernel.evaluate();
    const [pair, bond, angle] = new Float64Array(kernel.memory.buffer, address, 3);
    const forces = readBlocks(
      this.blocks(kernel.forcesAddress()),
      this.slots,
      new Float32Array(3 * this.particles),
    );
    const stress = new Float64Array(6);
    this.readStress(stress);
    return {
      energy: { pair, bond, angle },
      forces,
      stress: Array.from(stress),
    };
  }

  /** As they are stored, half a step behind the positions. */
  halfStepVelocities(out: Float32Array = new Float32Array(3 * this.particles)): Float32Array {
    return readBlocks(this.blocks(), this.slots, out);
  }

  /** Velocities at the time of the positions. */
  velocities(): Float32Array {
    const { forces } = this.evaluate();
    return this.halfStepVelocities().map((velocity, n) => velocity + 0.5 * this.timestep * forces[n]);
  }

  setVelocities(velocities: Float32Array): void {
    const { forces } = this.evaluate();
    writeBlocks(
      this.blocks(),
      this.slots,
      forces.map((force, n) => velocities[n] - 0.5 * this.timestep * force),
    );
  }

  squaredSpeeds(): Float64Array {
    const v = this.halfStepVelocities();
    const speeds = new Float64Array(this.particles);
    for (let i = 0; i < speeds.length; i++) speeds[i] = v[3 * i] ** 2 + v[3 * i + 1] ** 2 + v[3 * i + 2] ** 2;
    return speeds;
  }

  /** A copy of positions and links. */
  configuration(): Configuration {
    return {
      ...this.topology,
      ...this.shape,
      ids: this.ids,
      positions: this.positions(),
      links: this.links.slice(),
    };
  }
}
