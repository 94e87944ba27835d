// Configurations and trajectories as LAMMPS writes them, which OVITO and VMD read.
import { countLinks, LINK_STATES, type LinkCounts } from '../../analysis/link-counts';
import {
  chainCount,
  forEachBond,
  NO_LINK,
  particleCount,
  PERIOD,
  speciesCounts,
  type Configuration,
  type SoftBonds,
  type Topology,
} from '../../model/configuration';
import type { Shape } from '../../model/shape';
import { clamp, sum } from '../../numerics/arrays';
import type { Provenance } from '../provenance';
import { bondsComment } from './bonds-comment';

const LINES_PER_PIECE = 20_000;

export type Layout = Topology & Pick<Configuration, 'links'>;

/** A system as parts with no bond between them, so that only one part's positions are held at a time. */
export interface SystemInParts extends Shape {
  layouts: Layout[];
  /** The parts, in the order of `layouts`. */
  states(): Iterable<Configuration>;
  velocities?: Float32Array;
  bonds?: SoftBonds;
}

export function inOnePart(state: Configuration): SystemInParts {
  const { box, tilt, velocities, bonds } = state;
  return { box, tilt, layouts: [state], states: () => [state], velocities, bonds };
}

export function particlesIn({ layouts }: SystemInParts): number {
  return sum(layouts.map(particleCount));
}

export function linksIn({ layouts }: SystemInParts): LinkCounts {
  const counts = layouts.map(countLinks);
  return Object.fromEntries(
    LINK_STATES.map((state) => [state, sum(counts.map((count) => count[state]))]),
  ) as LinkCounts;
}

export function hasLinks({ layouts }: SystemInParts): boolean {
  return layouts.some(({ links }) => links.some((monomer) => monomer !== NO_LINK));
}

function atomTypes(topology: Topology): (particle: number) => number {
  const [a, b] = speciesCounts(topology);
  return (particle) => (particle < a ? 1 : particle < a + b ? 2 : 3);
}

/** Follows particles through the walls, starting with every molecule whole. */
export class Unwrapper {
  private readonly paths: Float64Array;
  private readonly molecules: Int32Array;
  private readonly typeOf: (particle: number) => number;

  /** Ids go on from those of the atoms and molecules that come `before` these. */
  constructor(
    start: Configuration,
    private readonly before = { atoms: 0, molecules: 0 },
  ) {
    const { positions } = start;
    this.typeOf = atomTypes(start);
    this.paths = Float64Array.from(positions, (x) => x >>> 0);
    const startsMolecule = new Uint8Array(particleCount(start)).fill(1);
    forEachBond(start, (i, j, kind) => {
      if (kind === 'link') return;
      startsMolecule[j] = 0;
      for (let axis = 0; axis < 3; axis++)
        this.paths[3 * j + axis] =
          this.paths[3 * i + axis] + ((positions[3 * j + axis] - positions[3 * i + axis]) | 0);
    });
    let molecule = before.molecules;
    this.molecules = Int32Array.from(startsMolecule, (starts) => (molecule += starts));
  }

  /** No particle may have moved half a box since the last call, and the tilt has been lessened by `wraps` edges. */
  follow(positions: Int32Array, wraps = 0): void {
    const { paths } = this;
    if (wraps) for (let n = 0; n < paths.length; n += 3) paths[n] += wraps * paths[n + 1];
    for (let n = 0; n < paths.length; n++) paths[n] += (positions[n] - paths[n]) | 0;
  }

  /** id mol type x y z ix iy iz */
  atomLine(particle: number, { box, tilt = 0 }: Shape, decimals: number): string {
    const height = this.paths[3 * particle + 1] / PERIOD;
    let [place, flags] = ['', ''];
    for (let axis = 0; axis < 3; axis++) {
      const turns = this.paths[3 * particle + axis] / PERIOD;
      const lean = axis === 0 ? (height - Math.floor(height)) * tilt : 0;
      place += ` ${((turns - Math.floor(turns)) * box[axis] + lean).toFixed(decimals)}`;
      flags += ` ${Math.floor(turns)}`;
    }
    return `${this.before.atoms + particle + 1} ${this.molecules[particle]} ${this.typeOf(particle)}${place}${flags}`;
  }
}

function* inPieces(count: number, line: (index: number) => string): Generator<string> {
  for (let first = 0; first < count; first += LINES_PER_PIECE) {
    yield Array.from(
      { length: Math.min(LINES_PER_PIECE, count - first) },
      (_, n) => `${line(first + n)}\n`,
    ).join('');
  }
}

function* section(title: string, count: number, pieces: Iterable<string>): Generator<string> {
  if (count === 0) return;
  yield `\n${title}\n\n`;
  yield* pieces;
}

/** Rows of equal length, end to end: a type, then the particles that it joins. */
interface Terms {
  width: number;
  of(layout: Layout): number[];
}

const BONDS: Terms = {
  width: 3,
  of(layout) {
    const typeOf = atomTypes(layout);
    const rows: number[] = [];
    forEachBond(layout, (i, j, kind) => rows.push(typeOf(i) + (kind === 'link' ? 3 : 0), i, j));
    return rows;
  },
};

const ANGLES: Terms = {
  width: 4,
  of(layout) {
    const { chainStarts } = layout;
    const rows: number[] = [];
    for (let chain = 0; chain < chainCount(layout); chain++) {
      for (let i = chainStarts[chain]; i + 2 < chainStarts[chain + 1]; i++) rows.push(1, i, i + 1, i + 2);
    }
    return rows;
  },
};

function* termPieces({ width, of }: Terms, layouts: Layout[]): Generator<string> {
  let [firstTerm, firstAtom] = [1, 1];
  for (const layout of layouts) {
    const rows = of(layout);
    yield* inPieces(rows.length / width, (n) => {
      let line = `${firstTerm + n} ${rows[width * n]}`;
      for (let column = 1; column < width; column++) line += ` ${firstAtom + rows[width * n + column]}`;
      return line;
    });
    firstTerm += rows.length / width;
    firstAtom += particleCount(layout);
  }
}

function velocityText(velocities: Float32Array, particle: number, decimals: number): string {
  return Array.from(velocities.subarray(3 * particle, 3 * particle + 3), (v) => v.toFixed(decimals)).join(
    ' ',
  );
}

function* atomPieces(system: SystemInParts): Generator<string> {
  let [atoms, molecules] = [0, 0];
  for (const state of system.states()) {
    const unwrapper = new Unwrapper(state, { atoms, molecules });
    yield* inPieces(particleCount(state), (i) => unwrapper.atomLine(i, state, 8));
    atoms += particleCount(state);
    molecules += chainCount(state) + state.linkers;
  }
}

function boxLines({ box, tilt }: Shape): string {
  const edges = ['x', 'y', 'z'].map((axis, n) => `0 ${box[n]} ${axis}lo ${axis}hi\n`).join('');
  // Older versions of LAMMPS refuse a tilt that rounding has left just over half the edge.
  return tilt ? `${edges}${clamp(tilt, -box[0] / 2, box[0] / 2)} 0 0 xy xz yz\n` : edges;
}

/** Atom types: 1 A, 2 B, 3 linker bead. Bond types: 1 A, 2 B, 3 linker, 4 A–linker, 5 B–linker. */
export function* systemPieces(system: SystemInParts, { gelscope, link }: Provenance): Generator<string> {
  const { layouts, velocities } = system;
  const particles = particlesIn(system);
  const [bonds, angles] = [BONDS, ANGLES].map(({ width, of }) =>
    sum(layouts.map((layout) => of(layout).length / width)),
  );
  yield `LAMMPS data file from Gelscope ${gelscope}, units lj\n`;
  // LAMMPS reads at most 256 characters of a line.
  yield link.replace(/.{1,200}/g, '# $&\n');
  if (system.bonds) yield `${bondsComment(system.bonds)}\n`;
  yield `\n${particles} atoms\n3 atom types\n${bonds} bonds\n5 bond types\n${angles} angles\n1 angle types\n\n`;
  yield `${boxLines(system)}\nMasses\n\n1 1\n2 1\n3 1\n`;
  yield* section('Atoms # angle', particles, atomPieces(system));
  if (velocities) {
    const line = (i: number): string => `${i + 1} ${velocityText(velocities, i, 7)}`;
    yield* section('Velocities', particles, inPieces(particles, line));
  }
  yield* section('Bonds', bonds, termPieces(BONDS, layouts));
  yield* section('Angles', angles, termPieces(ANGLES, layouts));
}

export function dataFilePieces(state: Configuration, provenance: Provenance): Generator<string> {
  return systemPieces(inOnePart(state), provenance);
}

/** A box that has a tilt, even of 0, is given by its bounding box. */
function boundsLines({ box: [x, y, z], tilt }: Shape): string {
  if (tilt === undefined) return `ITEM: BOX BOUNDS pp pp pp\n0 ${x}\n0 ${y}\n0 ${z}\n`;
  const [low, high] = [Math.min(tilt, 0), x + Math.max(tilt, 0)];
  return `ITEM: BOX BOUNDS xy xz yz pp pp pp\n${low} ${high} ${tilt}\n0 ${y} 0\n0 ${z} 0\n`;
}

/** One frame of a dump. It has no ITEM: TIME, at which VMD would stop. */
export function* dumpFramePieces(
  state: Topology & Shape & Pick<Configuration, 'velocities'>,
  unwrapper: Unwrapper,
  step: number,
): Generator<string> {
  const particles = particleCount(state);
  const { velocities } = state;
  yield `ITEM: TIMESTEP\n${step}\nITEM: NUMBER OF ATOMS\n${particles}\n`;
  yield `${boundsLines(state)}ITEM: ATOMS id mol type x y z ix iy iz${velocities ? ' vx vy vz' : ''}\n`;
  yield* inPieces(
    particles,
    (i) => unwrapper.atomLine(i, state, 5) + (velocities ? ` ${velocityText(velocities, i, 5)}` : ''),
  );
}
