// Random walks, written as LAMMPS dumps, for the tests of whole runs.
import { parseSpecies } from '../../src/formats/trajectory/species-map';
import { outline } from '../../src/formats/trajectory/survey';
import { openTrajectory } from '../../src/formats/trajectory/trajectory';
import { range } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { createSettings } from '../../src/settings/validate';
import { analyseTrajectory } from '../../src/workflows/trajectory/analyse-trajectory';
import { sourceOf } from './files';

export const EDGE = 10;
export const even = (count, from = 0, gap = 10) => range(count).map((n) => from + gap * n);

/** A frame at each step, with unwrapped fractions. `spread` is how far a particle goes along an edge in 10 steps. */
export function walk(steps, { seed = 1, spread = 0.01, from, axes = 3 } = {}) {
  const random = new Random(seed);
  const point = (make) => range(3).map((axis) => (axis < axes ? make(axis) : 0));
  let atoms =
    from?.atoms ?? range(12).map((n) => ({ id: n + 1, type: 1, at: point(() => random.uniform()) }));
  return steps.map((step, n) => {
    const size = spread * Math.sqrt(Math.abs(step - (steps[n - 1] ?? from?.step ?? step)) / 10);
    atoms = atoms.map((atom) => ({ ...atom, at: point((axis) => atom.at[axis] + size * random.normal()) }));
    return { step, atoms };
  });
}

/** A frame may have a `time`, `edges` and a `tilt`. Columns named without a u are wrapped unless `wrap` is false. */
export function dump(frames, { columns = 'xu yu zu', wrap = !columns.includes('u'), bounds = 'pp' } = {}) {
  return frames
    .map(({ step, time, atoms, edges = [EDGE, EDGE, EDGE], tilt = 0 }) => {
      const rows = atoms.map(({ id, type, at }) => {
        const [x, y, z] = at.map((value, axis) => edges[axis] * (wrap ? value - Math.floor(value) : value));
        const position = [x + (tilt * y) / edges[1], y, z].slice(0, columns.split(' ').length);
        return `${id} ${type} ${position.join(' ')}\n`;
      });
      const box = `${Math.min(tilt, 0)} ${edges[0] + Math.max(tilt, 0)} ${tilt}\n0 ${edges[1]} 0\n0 ${edges[2]} 0`;
      return `${time === undefined ? '' : `ITEM: TIME\n${time}\n`}ITEM: TIMESTEP\n${step}\nITEM: NUMBER OF ATOMS\n${atoms.length}\nITEM: BOX BOUNDS xy xz yz pp pp ${bounds}\n${box}\nITEM: ATOMS id type ${columns}\n${rows.join('')}`;
    })
    .join('');
}

/** The result has the number of `passes` that it took. */
export async function analyse(texts, { settings = {}, species, ...options } = {}) {
  const trajectory = await openTrajectory(texts.map((text, n) => sourceOf(text, { name: `file${n}` })));
  let passes = 0;
  const frames = (...given) => (passes++, trajectory.frames(...given));
  const result = await analyseTrajectory({ ...trajectory, frames }, createSettings(settings), {
    frameInterval: 1,
    qIndices: [[1, 2, 0]],
    species: species && parseSpecies(species, outline(trajectory)),
    stated: settings,
    ...options,
  });
  return { ...result, passes };
}

/** The mean of `term` over all pairs of frames that are `lag` steps apart. */
export function overPairs(frames, lag, term) {
  const terms = frames.flatMap((a) => frames.filter((b) => b.step - a.step === lag).map((b) => term(a, b)));
  return terms.reduce((a, b) => a + b) / terms.length;
}

/** Over the particles, the mean of a function of the squared displacement. */
export function displacement(of = (square) => square, edges = [EDGE, EDGE, EDGE]) {
  const square = (a, b) => a.at.reduce((total, x, axis) => total + ((b.at[axis] - x) * edges[axis]) ** 2, 0);
  return (a, b) =>
    a.atoms.reduce((total, atom, n) => total + of(square(atom, b.atoms[n])), 0) / a.atoms.length;
}
