// Configurations and trajectories as LAMMPS writes them, which OVITO and VMD read.
import {
  chainCount,
  forEachBond,
  monomerCount,
  particleCount,
  PERIOD,
  speciesCounts,
  type Configuration,
} from '../../model/configuration';
import type { Provenance } from '../provenance';

const LINES_PER_PIECE = 20_000;

/** Follows particles through the walls, starting with every molecule whole. */
export class Unwrapper {
  private readonly paths: Float64Array;
  private readonly molecules: Int32Array;
  private readonly firstOfType: number[];

  constructor(private readonly start: Configuration) {
    const { positions } = start;
    const [a, b] = speciesCounts(start);
    this.firstOfType = [a, a + b];
    this.paths = Float64Array.from(positions, (x) => x >>> 0);
    const startsMolecule = new Uint8Array(particleCount(start)).fill(1);
    forEachBond(start, (i, j, kind) => {
      if (kind === 'link') return;
      startsMolecule[j] = 0;
      for (let axis = 0; axis < 3; axis++)
        this.paths[3 * j + axis] =
          this.paths[3 * i + axis] + ((positions[3 * j + axis] - positions[3 * i + axis]) | 0);
    });
    let molecule = 0;
    this.molecules = Int32Array.from(startsMolecule, (starts) => (molecule += starts));
  }

  /** No particle may have moved half a box since the last call. */
  follow(positions: Int32Array): void {
    for (let n = 0; n < positions.length; n++) this.paths[n] += (positions[n] - this.paths[n]) | 0;
  }

  typeOf(particle: number): number {
    return particle < this.firstOfType[0] ? 1 : particle < this.firstOfType[1] ? 2 : 3;
  }

  /** id mol type x y z ix iy iz */
  atomLine(particle: number, decimals: number): string {
    let [place, flags] = ['', ''];
    for (let axis = 0; axis < 3; axis++) {
      const turns = this.paths[3 * particle + axis] / PERIOD;
      place += ` ${((turns - Math.floor(turns)) * this.start.box[axis]).toFixed(decimals)}`;
      flags += ` ${Math.floor(turns)}`;
    }
    return `${particle + 1} ${this.molecules[particle]} ${this.typeOf(particle)}${place}${flags}`;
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

function* section(title: string, count: number, line: (index: number) => string): Generator<string> {
  if (count === 0) return;
  yield `\n${title}\n\n`;
  yield* inPieces(count, line);
}

/** Atom types: 1 A, 2 B, 3 linker bead. Bond types: 1 A, 2 B, 3 linker, 4 A–linker, 5 B–linker. */
export function* dataFilePieces(state: Configuration, { gelscope, link }: Provenance): Generator<string> {
  const { box, velocities, chainStarts } = state;
  const unwrapper = new Unwrapper(state);
  const particles = particleCount(state);
  const bonds = new Int32Array(2 * (particles + state.links.length));
  let bondCount = 0;
  forEachBond(state, (i, j) => bonds.set([i, j], 2 * bondCount++));
  const vertices = new Int32Array(monomerCount(state));
  let angleCount = 0;
  for (let chain = 0; chain < chainCount(state); chain++) {
    for (let i = chainStarts[chain] + 1; i + 1 < chainStarts[chain + 1]; i++) vertices[angleCount++] = i;
  }
  yield `LAMMPS data file from Gelscope ${gelscope}, units lj\n`;
  // LAMMPS reads at most 256 characters of a line.
  yield link.replace(/.{1,200}/g, '# $&\n');
  yield `\n${particles} atoms\n3 atom types\n${bondCount} bonds\n5 bond types\n${angleCount} angles\n1 angle types\n\n`;
  yield `${['x', 'y', 'z'].map((axis, n) => `0 ${box[n]} ${axis}lo ${axis}hi\n`).join('')}\nMasses\n\n1 1\n2 1\n3 1\n`;
  yield* section('Atoms # angle', particles, (i) => unwrapper.atomLine(i, 8));
  if (velocities)
    yield* section(
      'Velocities',
      particles,
      (i) => `${i + 1} ${Array.from(velocities.subarray(3 * i, 3 * i + 3), (v) => v.toFixed(7)).join(' ')}`,
    );
  yield* section('Bonds', bondCount, (n) => {
    const [i, j] = [bonds[2 * n], bonds[2 * n + 1]];
    return `${n + 1} ${unwrapper.typeOf(i) + (unwrapper.typeOf(i) === unwrapper.typeOf(j) ? 0 : 3)} ${i + 1} ${j + 1}`;
  });
  yield* section(
    'Angles',
    angleCount,
    (n) => `${n + 1} 1 ${vertices[n]} ${vertices[n] + 1} ${vertices[n] + 2}`,
  );
}

/** One frame of a dump. It has no ITEM: TIME, at which VMD would stop. */
export function* dumpFramePieces(
  state: Configuration,
  unwrapper: Unwrapper,
  step: number,
): Generator<string> {
  const particles = particleCount(state);
  yield `ITEM: TIMESTEP\n${step}\nITEM: NUMBER OF ATOMS\n${particles}\nITEM: BOX BOUNDS pp pp pp\n`;
  yield `${state.box.map((edge) => `0 ${edge}\n`).join('')}ITEM: ATOMS id mol type x y z ix iy iz\n`;
  yield* inPieces(particles, (i) => unwrapper.atomLine(i, 5));
}
