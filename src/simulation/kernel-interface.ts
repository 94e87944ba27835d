import { decodeKernel, reservingMemory } from '../base/wasm';
import { withoutSetUp, withSharedMemory } from '../base/wasm-variants';
import bytes from './kernel.generated';

/** What kernel/index.ts exports; the functions are described there. */
export interface Kernel {
  memory: WebAssembly.Memory;
  RECORD: { value: number };
  POSITION: { value: number };
  STRESS: { value: number };
  create(firstB: number, monomers: number, particles: number, shares: number): void;
  setSkins(wide: number, late: number, near: number, isDense: boolean): void;
  becomeHelper(thread: number): void;
  resizeShare(share: number, factor: number): void;
  runShare(pass: number, share: number): void;
  setBox(edgeX: number, edgeY: number, edgeZ: number, tilt: number): void;
  noteStrain(share: number): void;
  wrapTilt(turns: number): void;
  strainSinceAnchors(): number;
  setStrainSinceAnchors(share: number): void;
  createMolecules(count: number): number;
  createLinks(): number;
  recordsAddress(): number;
  velocitiesAddress(): number;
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
  forcesAddress(): number;
  findContacts(radius: number): number;
  kickByTether(bead: number, monomer: number, time: number): void;
  contactBead(contact: number): number;
  contactMonomer(contact: number): number;
  distanceToMonomer(bead: number, monomer: number): number;
}

/** All that another thread needs to work in a kernel's memory. */
export interface KernelCopy {
  memory: WebAssembly.Memory;
  variables: Record<string, number>;
}

/** In pages of 64 kB, as the build declares them. */
const MEMORY = { initial: 12, maximum: 65536 };
/** The build exports the kernel's module variables under this. */
const VARIABLE = 'variable:';

const VARIANTS = {
  alone: () => decodeKernel(bytes),
  leader: () => withSharedMemory(decodeKernel(bytes)),
  helper: () => withoutSetUp(withSharedMemory(decodeKernel(bytes))),
};
const modules: Partial<Record<keyof typeof VARIANTS, WebAssembly.Module>> = {};

function unexpected(): never {
  throw new Error('The kernel asked for something that this thread does not do.');
}

function instantiate(
  variant: keyof typeof VARIANTS,
  memory: WebAssembly.Memory,
  calls: { runShares?(pass: number): void; handBack?(): void } = {},
): Kernel {
  const module = (modules[variant] ??= new WebAssembly.Module(VARIANTS[variant]()));
  const shares = { runShares: unexpected, handBack: unexpected, ...calls };
  return new WebAssembly.Instance(module, { env: { memory }, shares }).exports as unknown as Kernel;
}

function variablesOf(kernel: Kernel): [string, WebAssembly.Global][] {
  return Object.entries(kernel).filter(([name]) => name.startsWith(VARIABLE));
}

/** With `runShares`, its memory is one that threads can share. */
export function createKernel(runShares?: (pass: number) => void): Kernel {
  const memory = reservingMemory(
    () => new WebAssembly.Memory({ ...MEMORY, shared: runShares !== undefined }),
  );
  return runShares ? instantiate('leader', memory, { runShares }) : instantiate('alone', memory);
}

export function copyOf(kernel: Kernel): KernelCopy {
  const variables = Object.fromEntries(variablesOf(kernel).map(([name, { value }]) => [name, value]));
  return { memory: kernel.memory, variables };
}

export function joinKernel({ memory, variables }: KernelCopy, handBack: () => void): Kernel {
  const kernel = instantiate('helper', memory, { handBack });
  for (const [name, variable] of variablesOf(kernel)) variable.value = variables[name];
  return kernel;
}
