// What a job with frozen links holds. tests/lammps runs such jobs.
import { describe, expect, it } from 'vitest';
import { countLinks } from '../../src/analysis/link-counts';
import { readDataFile } from '../../src/formats/lammps/data-file';
import { toConfiguration } from '../../src/formats/lammps/to-configuration';
import { dataFilePieces } from '../../src/formats/lammps/write';
import { provenanceOf } from '../../src/formats/provenance';
import { distance, forEachBond } from '../../src/model/configuration';
import { DEFAULTS } from '../../src/settings/settings';
import { START } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { inMotion, jobFor } from '../../src/workflows/export/job';
import { expectAllNear, expectNear } from '../support/checks';
import { sourceOf } from '../support/files';
import { readScript, readSections, textsOf } from '../support/lammps-job';
import { fene, repulsion, softened, spring, tether } from '../support/oracle';
import { simulate } from '../support/systems';

const MIXTURE = { ...START, box: 20, rho0: 0.6, lengthA: 8, lengthB: 24, epsilon: 9 };
const read = async (text) => toConfiguration(await readDataFile(sourceOf(text)));

function running(values) {
  const simulation = simulate(values);
  simulation.advance(2000);
  return simulation;
}

/** The rows of r, energy and force. */
function tableIn(text, name) {
  const [, count, rows] = new RegExp(`^${name}\\nN (\\d+).*\\n\\n((?:.+\\n)+)`, 'm').exec(text);
  const table = rows.trim().split('\n');
  expect(table).toHaveLength(Number(count));
  return table.map((row) => row.split(' ').slice(1).map(Number));
}

describe('a coupled mixture’s job', () => {
  const simulation = running({ ...MIXTURE, v: 3, kappa: 0.1, gammaA: 0.5, gammaB: 4, gamma: 2, lambda: 6 });
  const { settings, mixture } = simulation;
  const state = simulation.bondedSnapshot();
  const files = textsOf(jobFor(settings, state));
  const [linked, control] = ['linked.in', 'control.in'].map((name) => readScript(files[name]));

  it('freezes the links and says so, and removes them for the control', () => {
    expect(Object.keys(files).sort()).toEqual([
      'README.txt',
      'bonds.table',
      'control.in',
      'linked.in',
      'pairs.table',
      'system.data',
    ]);
    const { AB, AA, BB, oneEnd } = countLinks(state);
    const links = readSections(files['system.data']).Bonds.filter(([, type]) => type > 3);
    expect(AB).toBeGreaterThan(0);
    expect(links).toHaveLength(2 * (AB + AA + BB) + oneEnd);
    expect(files['README.txt']).toContain(`${AB} A-B, ${AA} A-A, ${BB} B-B`);
    for (const name of ['README.txt', 'linked.in']) expect(files[name]).toContain('no link forms or breaks');
    expect(linked.all('fix').map((words) => words[2])).toEqual(['nve', 'langevin', 'langevin', 'langevin']);
    expect(linked.all('delete_bonds')).toEqual([]);
    expect(control.all('delete_bonds')).toEqual([['all', 'bond', '4*5', 'remove', 'special']]);
  });

  it('gives each atom type its own thermostat', () => {
    const typeOf = Object.fromEntries(linked.all('group').map(([name, , type]) => [name, type]));
    const baths = linked.all('fix').slice(1);
    expect(baths.map(([, group, , ...numbers]) => [typeOf[group], ...numbers.slice(0, 3)].join(' '))).toEqual(
      ['1 1 1 2', '2 1 1 0.25', '3 1.5 1.5 0.5'],
    );
    expect(new Set(baths.map((words) => words.at(-1))).size).toBe(3);
  });

  it('tabulates each force under the types that feel it', () => {
    const pair = (size) => (r) =>
      softened((x) => repulsion(x, size * mixture.swelling), r, size * mixture.swelling);
    const energies = {
      '1*2 1*2': pair(1),
      '1*2 3': pair(1.5),
      '3 3': pair(2),
      '1*2': (r) => fene(r, mixture) - fene(r, { ...mixture, bondStiffness: 0 }) + spring(r, 0),
      3: (r) => spring(r, 0.1),
      '4*5': (r) => tether(r, mixture.tetherLength) + pair(1.5)(r),
    };
    const coefficients = [...linked.all('pair_coeff'), ...linked.all('bond_coeff')];
    expect(coefficients).toHaveLength(6);
    for (const words of coefficients) {
      const [types, [file, name]] = [words.slice(0, -2).join(' '), words.slice(-2)];
      const energy = energies[types];
      const rows = tableIn(files[file], name).filter(
        ([r], n) => n % 7 === 0 && (name !== 'CHAIN' || (r > 0.4 && r < 1.5)),
      );
      for (const [r, value, force] of rows.slice(1)) {
        expectNear(value, energy(r), 1e-5 * (1 + value), `${name} at ${r}`);
        expectNear(force, (energy(r - 1e-5) - energy(r + 1e-5)) / 2e-5, 1e-3 * (1 + Math.abs(force)), name);
      }
    }
  });

  it('sees as far as its linkers reach, which is half the box at most', () => {
    const ghostsOf = (text) => Number(readScript(text).all('comm_modify')[0][1]);
    expectNear(ghostsOf(files['linked.in']), 10.7, 0.1);
    expect(tableIn(files['bonds.table'], 'LINKER').at(-1)[0]).toBeGreaterThan(Math.sqrt(3) * 10.6);
    const inLargeBox = (values) =>
      ghostsOf([...jobFor(createSettings({ ...START, box: 400, ...values }), undefined)[2][1]][0]);
    expectNear(inLargeBox({ kappa: 1 }), 8.7, 0.1);
    expectNear(inLargeBox({ kappa: 0.25, lambda: 8 }), 29.7, 0.1);
  });

  it('has a data file that comes back whole, and only as a coupled mixture', async () => {
    const text = [...dataFilePieces(state, provenanceOf(settings, '', ''))].join('');
    const atoms = readSections(text).Atoms;
    const unwrapped = (i) => atoms[i].slice(3, 6).map((x, axis) => x + 20 * atoms[i][6 + axis]);
    let throughWalls = 0;
    forEachBond(state, (i, j, kind) => {
      if (kind !== 'linker') return;
      throughWalls += atoms[i].slice(6).join() !== atoms[j].slice(6).join();
      expectNear(Math.hypot(...unwrapped(i).map((x, n) => x - unwrapped(j)[n])), distance(state, i, j), 1e-6);
    });
    expect(throughWalls).toBeGreaterThan(5);
    const from = await read(text);
    expect(from.links).toEqual(state.links);
    expectAllNear(
      simulate(settings, { from }).engine.evaluate().forces,
      simulation.engine.evaluate().forces,
      1e-4,
    );
    expect(readSections(textsOf(jobFor(settings, inMotion(settings, from)))['system.data']).Atoms).toEqual(
      atoms,
    );
    for (const open of [() => simulate({}, { from }), () => jobFor(DEFAULTS, from)])
      expect(open).toThrow('Open it with coupled=true');
  });
});

it('a job from settings alone gets its links from our engine, and says how', () => {
  const warnings = [];
  const settings = createSettings({ ...MIXTURE, box: 14 });
  const files = textsOf(jobFor(settings, undefined, { warn: (text) => warnings.push(text) }));
  expect(readSections(files['system.data']).Bonds.some(([, type]) => type > 3)).toBe(true);
  for (const text of [files['README.txt'], ...warnings]) expect(text).toMatch(/frozen.* 50,000 steps/);
  expect(warnings).toHaveLength(1);
});

it.each([
  [{ ...START, box: 400 }, 'too large for Gelscope to make them'],
  [{ ...MIXTURE, kinetics: 'off' }, 'there are no links'],
])('a job without links has only its control, and says why', (values, reason) => {
  const job = Object.fromEntries(jobFor(createSettings(values), undefined));
  expect(Object.keys(job).filter((path) => path.endsWith('.in'))).toEqual(['control.in']);
  expect(job['README.txt'][0]).toContain(reason);
  expect(job['README.txt'][0]).not.toContain('-in linked.in');
});

it('refuses at any size what the particles cannot follow', () => {
  expect(() => jobFor(createSettings({ ...START, box: 400, v: 9 }), undefined)).toThrow('cannot follow v');
});

it('the tethers of equilibrium kinetics come back as tethers', async () => {
  const simulation = running({ chainsA: 3, chainsB: 3, linkers: 40, box: 20, kinetics: 'equilibrium' });
  const { settings, engine } = simulation;
  const from = await read(textsOf(jobFor(settings, simulation.snapshot()))['system.data']);
  expect(countLinks(from).free).toBeLessThan(40);
  expectAllNear(simulate(settings, { from }).engine.evaluate().forces, engine.evaluate().forces, 1e-4);
  const eased = inMotion({ ...settings, kinetics: 'reacter' }, from);
  expect(eased.links).toEqual(from.links);
  forEachBond(eased, (i, j) => expect(distance(eased, i, j)).toBeLessThan(1.3));
});
