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
import { createKernel } from './kernel-interface';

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
  /** Where the particles were when the wide lists were built. It fixes their order, and so their noise and the rounding of sums. */
  anchors: Int32Array;
  slack: number;
  velocities: Float32Array;
  noise: Int32Array;
  tethered: boolean;
  /** If the box has changed since the anchors: its shape then, and the kernel's bound on the strain since. */
  anchored?: Shape & { strain: number };
}

/** Where three words of each particle are in the kernel: the address for slot 0, and the bytes in a slot. */
interface Field {
  address: number;
  stride: number;
}

/** A stored state has its velocities in blocks of four particles: vx[4], vy[4], vz[4]. This gives the place of component `n`. */
function placeInBlocks(n: number): number {
  const particle = Math.floor(n / 3);
  return 12 * (particle >> 2) + 4 * (n % 3) + (particle & 3);
}

/** Owns one instance of the kernel, and moves data in and out of its memory. */
export class Engine {
  readonly kernel = createKernel();
  readonly topology: Topology;
  shape: Shape;
  readonly particles: number;
  /** Whether links are soft tethers, and not FENE bonds. */
  tethered = false;
  /** The net number of edges by which wraps have lessened the tilt. */
  wraps = 0;
  private readonly padded: number;
  private readonly ids?: Float64Array;
  private readonly linksAddress: number;
  private linksView: Int32Array = new Int32Array();
  private timestep = 0;
  private anchoredShape: Shape;

  constructor(start: Configuration, noise: Random) {
    const { chainStarts, chainsA, linkers, box, tilt, positions } = start;
    const { kernel } = this;
    const monomers = monomerCount(start);
    const chains = chainCount(start);
    this.topology = { chainStarts, chainsA, linkers };
    this.shape = this.anchoredShape = { box, ...(tilt && { tilt }) };
    this.ids = start.ids;
    this.particles = particleCount(start);
    this.padded = 4 * Math.ceil(this.particles / 4);
    kernel.create(speciesCounts(start)[0], monomers, this.particles);
    this.setShape(this.shape);
    this.linksAddress = kernel.createLinks();
    const startsAddress = kernel.createMolecules(chains + linkers);
    const starts = new Int32Array(kernel.memory.buffer, startsAddress, chains + linkers + 1);
    starts.set(chainStarts);
    for (let n = 1; n <= linkers; n++) starts[chains + n] = monomers + 2 * n;
    this.write(this.positionField, positions);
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

  private get noiseState(): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, this.kernel.noiseAddress(), 16);
  }

  private get positionField(): Field {
    return { address: this.kernel.recordsAddress(), stride: this.kernel.RECORD.value };
  }

  /** Half a step behind the positions. */
  private get velocityField(): Field {
    return {
      address: this.kernel.recordsAddress() + this.kernel.VELOCITY.value,
      stride: this.kernel.RECORD.value,
    };
  }

  /** Fills `points` with x, y and z of as many particles as it has room for. */
  private read<Points extends Int32Array | Float32Array>({ address, stride }: Field, points: Points): Points {
    const [slots, words, out] = this.views(address, points);
    for (let particle = 0, n = 0; n < out.length; particle++, n += 3) {
      const at = (stride >> 2) * slots[particle];
      out[n] = words[at];
      out[n + 1] = words[at + 1];
      out[n + 2] = words[at + 2];
    }
    return points;
  }

  private write({ address, stride }: Field, points: Int32Array | Float32Array): void {
    const [slots, words, values] = this.views(address, points);
    values.forEach((value, n) => (words[(stride >> 2) * slots[Math.floor(n / 3)] + (n % 3)] = value));
  }

  private views(address: number, points: Int32Array | Float32Array): Int32Array[] {
    const { buffer } = this.kernel.memory;
    return [
      new Int32Array(buffer, this.kernel.slotsAddress(), this.padded),
      new Int32Array(buffer, address),
      new Int32Array(points.buffer, points.byteOffset, points.length),
    ];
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

  /** V·σ as the kernel last summed it: the pairs' part, the chains' and the motion's. */
  private get stressSums(): Float64Array {
    return new Float64Array(this.kernel.memory.buffer, this.kernel.STRESS.value, 18);
  }

  /** After a step that measured it, or an evaluation, which leaves out the motion. */
  readStress(out: Float64Array): void {
    const [sums, volume] = [this.stressSums, volumeOf(this.shape)];
    for (let n = 0; n < 6; n++) out[n] = (sums[n] + sums[6 + n] + sums[12 + n]) / volume;
  }

  positions(out: Int32Array = new Int32Array(3 * this.particles)): Int32Array {
    this.read(this.positionField, out.subarray(0, 3 * this.particles));
    return out;
  }

  state(): EngineState {
    const { kernel, padded } = this;
    kernel.refreshLists();
    const strain = kernel.strainSinceAnchors();
    const velocities = new Float32Array(3 * padded);
    this.read(this.velocityField, new Float32Array(3 * padded)).forEach(
      (value, n) => (velocities[placeInBlocks(n)] = value),
    );
    return {
      positions: this.read(this.positionField, new Int32Array(3 * padded)),
      anchors: this.read(
        { address: kernel.anchorsAddress(), stride: kernel.POSITION.value },
        new Int32Array(3 * padded),
      ),
      slack: kernel.currentSlack(),
      velocities,
      noise: this.noiseState.slice(),
      tethered: this.tethered,
      ...(strain > 0 && { anchored: { ...this.anchoredShape, strain } }),
    };
  }

  restore(state: EngineState, field: ForceField): void {
    const { kernel, padded, shape } = this;
    const { strain, ...anchoredShape } = state.anchored ?? { ...shape, strain: 0 };
    this.tethered = state.tethered;
    kernel.forgetTears();
    this.setForceField(field);
    this.write(this.positionField, overwrite(new Int32Array(3 * padded), state.anchors));
    this.setShape((this.anchoredShape = anchoredShape));
    kernel.refreshLists();
    this.setShape(shape);
    kernel.setStrainSinceAnchors(strain);
    this.write(this.positionField, overwrite(new Int32Array(3 * padded), state.positions));
    kernel.renewLists(state.slack);
    const velocities = overwrite(new Float32Array(3 * padded), state.velocities);
    this.write(
      this.velocityField,
      velocities.map((_, n) => velocities[placeInBlocks(n)]),
    );
    overwrite(this.noiseState, state.noise);
  }

  /** Conservative forces and potential energies. It does not disturb the run. */
  evaluate(): Evaluation {
    const { kernel } = this;
    const address = kernel.evaluate();
    const [pair, bond, angle] = new Float64Array(kernel.memory.buffer, address, 3);
    const forces = this.halfStepVelocities();
    kernel.endEvaluation();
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
    return this.read(this.velocityField, out);
  }

  /** Velocities at the time of the positions. */
  velocities(): Float32Array {
    const { forces } = this.evaluate();
    return this.halfStepVelocities().map((velocity, n) => velocity + 0.5 * this.timestep * forces[n]);
  }

  setVelocities(velocities: Float32Array): void {
    const { forces } = this.evaluate();
    this.write(
      this.velocityField,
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
