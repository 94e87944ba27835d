import { kernelFactory } from '../base/wasm';
import bytes from './kernel.generated';

/** What kernel/index.ts exports; the functions are described there. */
export interface Kernel {
  memory: WebAssembly.Memory;
  RECORD: { value: number };
  POSITION: { value: number };
  VELOCITY: { value: number };
  STRESS: { value: number };
  create(firstB: number, monomers: number, particles: number): void;
  setBox(edgeX: number, edgeY: number, edgeZ: number, tilt: number): void;
  noteStrain(share: number): void;
  wrapTilt(turns: number): void;
  strainSinceAnchors(): number;
  setStrainSinceAnchors(share: number): void;
  createMolecules(count: number): number;
  createLinks(): number;
  recordsAddress(): number;
  slotsAddress(): number;
  noiseAddress(): number;
  setBonds(
    stiffness: number,
    limit: number,
    bending: number,
    tetherStiffness: number,
    tetherLength: number,
    linkerSpring: number,
    core: number,
  ): void;
  setRepulsion(
    beads: number,
    epsilon: number,
    sigma: number,
    cutoff: number,
    core: number,
    reach: number,
  ): void;
  setTimestep(timestep: number): void;
  setThermostat(species: number, rate: number, temperature: number): void;
  updateLinks(asTethers: boolean): void;
  anchorsAddress(): number;
  refreshLists(): void;
  renewLists(skin: number): void;
  currentSlack(): number;
  listedPairs(level: number): number;
  advance(steps: number, measuresLast?: boolean): number;
  evaluate(): number;
  forgetTears(): void;
  endEvaluation(): void;
  findContacts(radius: number): number;
  kickByTether(bead: number, monomer: number, time: number): void;
  contactBead(contact: number): number;
  contactMonomer(contact: number): number;
  distanceToMonomer(bead: number, monomer: number): number;
}

export const createKernel = kernelFactory<Kernel>(bytes);
