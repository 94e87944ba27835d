// Benchmarks that run the same in Node and in a browser's worker.
import { inv } from 'mathjs';
import { DensityModes } from '../../src/analysis/density-modes';
import { chooseShells } from '../../src/analysis/shells';
import { logSpace, range } from '../../src/numerics/arrays';
import { rectangularCell } from '../../src/model/cell';
import { speciesCounts } from '../../src/model/configuration';
import { Random } from '../../src/numerics/random';
import { DEFAULTS } from '../../src/settings/settings';
import { Simulation } from '../../src/simulation/simulation';
import { solveTheory } from '../../src/theory/model';
import { predict } from '../../src/theory/predict';
import { surfaces } from '../../src/theory/surfaces';
import { directModes } from '../support/direct-modes';
import { alternate, row, seconds } from './measure';

export const SKINS = [0.7, 1, 1.3];
export const LAMMPS_STEPS = 1000;
const OUR_STEPS = 4000;

/** The published size with its links frozen, so that LAMMPS pays nothing for reactions. */
export function lammpsInput(skin) {
  return `units lj
atom_style angle
special_bonds fene
read_data linked-large.data
bond_style fene
bond_coeff * 30.0 1.6 1.0 1.0
angle_style cosine
angle_coeff 1 20.0
pair_style lj/cut 2.24
pair_modify shift yes
pair_coeff 1*2 1*2 1.0 1.0 1.12
pair_coeff 1*2 3 1.0 1.5 1.68
pair_coeff 3 3 1.0 2.0 2.24
timestep 0.005
neighbor ${skin} bin
neigh_modify every 1 delay 0 check yes
fix 1 all nve
fix 2 all langevin 1.0 1.0 1.0 5
run ${LAMMPS_STEPS}
`;
}

/** `runLammps` takes an input and returns its output, whose own loop time leaves out the set-up. */
export async function benchEngine(from, work, runLammps, targets) {
  const particles = from.positions.length / 3;
  const peer = (skin) => async () =>
    (LAMMPS_STEPS * particles) / Number(/Loop time of (\S+)/.exec(await runLammps(lammpsInput(skin)))[1]);
  const { ours, ...bySkin } = await alternate(5, {
    ours: async () => {
      const simulation = new Simulation(DEFAULTS, { from });
      return (OUR_STEPS * particles) / (await seconds(() => simulation.advance(OUR_STEPS)));
    },
    ...Object.fromEntries(SKINS.map((skin) => [`skin ${skin}`, peer(skin)])),
  });
  const [skin, best] = Object.entries(bySkin).reduce((a, b) => (b[1] > a[1] ? b : a));
  return [
    row(
      work,
      `${(ours / 1e6).toFixed(1)} against ${(best / 1e6).toFixed(2)} million particle-steps/s (${skin})`,
      ours / best,
      targets,
    ),
  ];
}

export async function benchModes(state, where) {
  const random = new Random(1);
  const sets = {
    'in shells': chooseShells(rectangularCell(state.box), {
      ...DEFAULTS,
      convention: 'dynasor',
      shells: 50,
      vectorsPerShell: 44,
    })
      .flatMap((shell) => shell.indices)
      .slice(-2000),
    // No two of these are mirror images, so none comes free.
    unrelated: range(2000).map(() => {
      const length = (Math.cbrt(random.uniform()) * 6 * state.box[0]) / (2 * Math.PI);
      return random.direction().map((x) => Math.round(length * x));
    }),
  };
  const fractions = Float64Array.from(state.positions, (x) => x / 2 ** 32);
  const rows = [];
  for (const [name, indices] of Object.entries(sets)) {
    const modes = new DensityModes(indices, speciesCounts(state));
    const compute = () => {
      modes.positions.set(state.positions);
      modes.compute();
    };
    const { ours, direct } = await alternate(3, {
      ours: async () => (await seconds(() => range(10).forEach(compute))) / 10,
      direct: () => seconds(() => directModes(fractions, indices)),
    });
    rows.push(
      row(
        `Density modes, ${indices.length} vectors ${name}, ${where}`,
        `${(1000 * ours).toFixed(1)} against ${(1000 * direct).toFixed(0)} ms`,
        direct / ours,
        { must: 20, aim: 50 },
      ),
    );
  }
  return rows;
}

export async function benchSurfaces(where) {
  const [ks, omegas] = [logSpace(0.01, 10, 128), logSpace(1e-3, 100, 128)];
  // As in the theory worker.
  const workspace = new Float64Array(6 * 128 * 128);
  const byInverse = () => {
    const { potentials: w, settings: s } = solveTheory(DEFAULTS);
    const D = s.lambda / (4 * s.gamma ** 2);
    return omegas.map((omega) =>
      ks.map((k) => {
        const polymer = (gamma, length) =>
          (gamma ** 2 * omega ** 2 + k ** 4 / length ** 2) / (2 * gamma * k * k) + s.v;
        const linker = (D * D * k ** 4 + omega ** 2) / (D * k * k) + s.v;
        return inv([
          [w.AA + polymer(s.gammaA, s.lengthA), w.AB, w.AX],
          [w.AB, w.BB + polymer(s.gammaB, s.lengthB), w.BX],
          [w.AX, w.BX, w.XX + linker],
        ]);
      }),
    );
  };
  const { ours, peer } = await alternate(7, {
    ours: async () =>
      (await seconds(() =>
        range(100).forEach(() =>
          surfaces(predict({ settings: DEFAULTS, system: 'linked' }), ks, omegas, workspace),
        ),
      )) / 100,
    peer: () => seconds(byInverse),
  });
  return [
    row(
      `Six theory surfaces, ${where}`,
      `against ${(1000 * peer).toFixed(0)} ms for a mathjs inverse per point`,
      peer / ours,
      { must: 100 },
    ),
    row(`Six theory surfaces, ${where}`, 'time', 1000 * ours, { aim: 2, unit: ' ms', atMost: true }),
  ];
}
