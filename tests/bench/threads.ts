// One system on several threads, and a dense one on one.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fromFixedPoint } from '../../src/model/configuration';
import { range, sum } from '../../src/numerics/arrays';
import { DEFAULTS } from '../../src/settings/settings';
import { Simulation } from '../../src/simulation/simulation';
import { startHelpers } from '../support/helpers';
import { alternate, row, seconds } from './measure';
import { LAMMPS_STEPS, lammpsInput, SKINS } from './portable';

export const TEN_TIMES = { chainsA: 3000, chainsB: 3000, linkers: 25_000, box: 100 * Math.cbrt(10) };
const MELT = {
  chainsA: 320,
  chainsB: 0,
  chainLength: 100,
  linkers: 0,
  box: Math.cbrt(32_000 / 0.85),
  bending: 0,
};
const MELT_SKINS = [0.3, 0.4, 0.5];
const MELT_STEPS = 400;
/** Open MPI refuses to run as root without the last two. */
const ENV = {
  ...process.env,
  OMP_NUM_THREADS: '1',
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
};

/** Seconds a step, by LAMMPS's own loop time, which leaves out its set-up. */
function lammpsStep(folder, input, steps, ranks) {
  writeFileSync(`${folder}/bench.in`, input);
  const command = [
    ...(ranks > 1 ? ['mpirun', '-np', String(ranks)] : []),
    'lmp',
    '-log',
    'none',
    '-in',
    'bench.in',
  ];
  const output = execFileSync(command[0], command.slice(1), { cwd: folder, env: ENV }).toString();
  return Number(/Loop time of (\S+)/.exec(output)[1]) / steps;
}

const ourStep = (simulation, steps) => async () => (await seconds(() => simulation.advance(steps))) / steps;

async function againstLammps(work, ours, skins, peer, targets) {
  const { step, ...bySkin } = await alternate(3, {
    step: ours,
    ...Object.fromEntries(skins.map((skin) => [`skin ${skin}`, () => peer(skin)])),
  });
  const [skin, best] = Object.entries(bySkin).reduce((a, b) => (b[1] < a[1] ? b : a));
  return row(
    work,
    `${(1e3 * step).toFixed(3)} against ${(1e3 * best).toFixed(2)} ms a step (${skin})`,
    best / step,
    targets,
  );
}

const copyOf = (simulation) => Simulation.restore(simulation.settings, simulation.state());

/**
 * Cuts a system for this many threads, but has one do the shares in turn and times each. With a core for every
 * thread a pass would take as long as its slowest share. That leaves out waiting, and traffic between caches.
 */
async function forecast(simulation, threads, steps) {
  const [alone, cut] = [copyOf(simulation), copyOf(simulation)];
  cut.useHelpers(range(threads - 1).map(() => ({ postMessage() {} })));
  let [inPasses, slowest, barriers] = [0, 0, 0];
  cut.teamwork.crew.run = (kernel, pass) => {
    const times = range(threads).map((share) => {
      const started = performance.now();
      kernel.runShare(pass, share);
      return (performance.now() - started) / 1000;
    });
    inPasses += sum(times);
    slowest += Math.max(...times);
    barriers++;
  };
  let serial;
  const { whole, parallel } = await alternate(3, {
    whole: () => seconds(() => alone.advance(steps)),
    async parallel() {
      inPasses = slowest = barriers = 0;
      serial = (await seconds(() => cut.advance(steps))) - inPasses;
      return serial + slowest;
    },
  });
  const detail = `serial share ${((100 * serial) / whole).toFixed(1)} %, ${(barriers / steps).toFixed(2)} barriers a step`;
  return row(
    `Forecast for ${simulation.engine.particles} particles on ${threads} threads`,
    detail,
    whole / parallel,
    {},
  );
}

export async function benchThreads(from, folder) {
  const helpers = startHelpers(1, './dist/node/helper-thread.js');
  const published = new Simulation(DEFAULTS, { from });
  published.useHelpers(helpers);
  const rows = [
    await againstLammps(
      'Published size on two threads, against LAMMPS on two ranks',
      ourStep(published, 6000),
      SKINS,
      (skin) => lammpsStep(folder, lammpsInput(skin), LAMMPS_STEPS, 2),
      { must: 8, aim: 12 },
    ),
  ];
  published.useHelpers([]);
  const large = new Simulation({ ...DEFAULTS, ...TEN_TIMES });
  large.useHelpers(helpers);
  large.advance(4000);
  const { one, two } = await alternate(7, { one: ourStep(copyOf(large), 300), two: ourStep(large, 300) });
  const detail = `${(1e3 * two).toFixed(2)} against ${(1e3 * one).toFixed(2)} ms a step`;
  rows.push(row('Ten times that size, two threads against one', detail, one / two, { must: 1.6, aim: 1.9 }));
  await helpers[0].terminate();
  for (const threads of [2, 8, 16])
    rows.push(await forecast(published, threads, 1000), await forecast(large, threads, 200));
  return rows;
}

function meltData({ positions, box: [edge] }) {
  const atoms = range(positions.length / 3);
  const place = (n) => range(3).map((axis) => fromFixedPoint(positions[3 * n + axis], edge));
  const bonded = atoms.filter((n) => n % MELT.chainLength > 0);
  return `A melt

${atoms.length} atoms
${bonded.length} bonds
1 atom types
1 bond types
${['x', 'y', 'z'].map((axis) => `0 ${edge} ${axis}lo ${axis}hi`).join('\n')}

Masses

1 1

Atoms # bond

${atoms.map((n) => `${n + 1} ${Math.floor(n / MELT.chainLength) + 1} 1 ${place(n).join(' ')}`).join('\n')}

Bonds

${bonded.map((n, bond) => `${bond + 1} 1 ${n} ${n + 1}`).join('\n')}
`;
}

const meltInput = (skin) => `units lj
atom_style bond
special_bonds fene
read_data melt.data
bond_style fene
bond_coeff 1 30.0 1.6 1.0 1.0
pair_style lj/cut 1.12
pair_modify shift yes
pair_coeff 1 1 1.0 1.0 1.12
timestep 0.005
neighbor ${skin} bin
neigh_modify every 1 delay 0 check yes
velocity all create 1.0 5
fix 1 all nve
fix 2 all langevin 1.0 1.0 1.0 5
run ${MELT_STEPS}
`;

export async function benchMelt(folder) {
  const melt = new Simulation({ ...DEFAULTS, ...MELT, kinetics: 'off' });
  melt.advance(1000);
  writeFileSync(`${folder}/melt.data`, meltData(melt.snapshot()));
  return [
    await againstLammps(
      'A melt of 320 flexible chains of 100, against LAMMPS',
      ourStep(melt, 2000),
      MELT_SKINS,
      (skin) => lammpsStep(folder, meltInput(skin), MELT_STEPS, 1),
      { must: 6, aim: 10 },
    ),
  ];
}
