import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writePieces } from '../../src/cli/files';
import { frozenJob } from '../../src/formats/lammps/frozen-job';
import { provenanceOf } from '../../src/formats/provenance';
import { distance, monomerCount, NO_LINK } from '../../src/model/configuration';
import { mean, sum } from '../../src/numerics/arrays';
import { toFragment } from '../../src/settings/link';
import { START } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { jobFor } from '../../src/workflows/export/job';
import { randomParts } from '../../src/workflows/export/random-parts';
import { expectNear } from '../support/checks';
import { gelscopeJson } from '../support/cli';
import { scratchFolder } from '../support/files';
import { runLammps } from '../support/lammps';
import { repulsion, softened } from '../support/oracle';
import { simulate, SMALL } from '../support/systems';

const MIXTURE = { ...START, box: 24, cA: 1.5, cB: 2, rho0: 0.6, lengthA: 12, lengthB: 30, epsilon: 9 };

function written(job) {
  const folder = scratchFolder();
  for (const [path, pieces] of job) writePieces(join(folder, path), pieces);
  return folder;
}

function exported(values) {
  const simulation = simulate(values);
  simulation.advance(3000);
  return { simulation, folder: written(jobFor(simulation.settings, simulation.snapshot())) };
}

/** Runs an input for no steps, and then takes its thermostats' forces away. */
async function evaluated(folder, input) {
  writeFileSync(
    join(folder, 'forces.in'),
    `include ${input}\nunfix bath_A\nunfix bath_B\nunfix bath_linkers\nrun 0
write_dump all custom forces.txt fx fy fz modify sort id format float %.10g\n`,
  );
  const [[, , pair, bond, angle]] = await runLammps(folder, 'forces.in', { steps: 0 });
  const forces = readFileSync(join(folder, 'forces.txt'), 'utf8').split('fz\n')[1].trim().split(/\s+/);
  return { energy: { pair, bond, angle }, forces: forces.map(Number) };
}

/** LAMMPS counts this as bond energy, and our engine as pair energy. */
function repulsionInLinks({ engine, mixture }) {
  const state = engine.configuration();
  const sigma = (mixture.swelling * (1 + mixture.linkerSize)) / 2;
  const hard = (r) => repulsion(r, sigma, mixture.pairEnergy);
  const energy = (r) => (mixture.coupled ? softened(hard, r, sigma) : hard(r));
  return sum(
    Array.from(state.links, (monomer, bead) =>
      monomer === NO_LINK ? 0 : energy(distance(state, monomer, monomerCount(state) + bead)),
    ),
  );
}

function expectAgreement(theirs, simulation) {
  const { energy, forces } = simulation.engine.evaluate();
  const moved = repulsionInLinks(simulation);
  const ours = { ...energy, pair: energy.pair - moved, bond: energy.bond + moved };
  for (const [term, value] of Object.entries(ours))
    expectNear(theirs.energy[term], value, 1e-4 * value + 1e-3, term);
  expect(theirs.forces).toHaveLength(forces.length);
  const errors = theirs.forces.map((force, n) => force - forces[n]);
  const size = (values) => Math.sqrt(mean(Array.from(values, (value) => value ** 2)));
  expect(size(errors) / size(forces)).toBeLessThan(2e-4);
  // A table rounds off the force's corner at the soft core, and its step at the cutoff.
  errors.forEach((error, n) => expectNear(error, 0, 0.1 + 3e-3 * Math.abs(forces[n]), `force ${n}`));
}

it.each([
  ['no repulsion', { ...MIXTURE, v: 0 }],
  ['soft beads and long linkers', { ...MIXTURE, v: 0.4, kappa: 0.05 }],
  ['the paper’s beads', MIXTURE],
  ['swollen beads and stiff linkers', { ...MIXTURE, v: 5, kappa: 10 }],
  ['hot linkers that span half the box', { ...MIXTURE, kappa: 0.05, lambda: 10, gamma: 0.25 }],
  ['equilibrium kinetics, not coupled', { ...SMALL, kinetics: 'equilibrium', epsilon: 9, linkerSize: 1.7 }],
])('LAMMPS has our forces and energies, with and without links, for %s', async (_name, values) => {
  const { simulation, folder } = exported(values);
  const { engine } = simulation;
  expect(engine.links.filter((monomer) => monomer !== NO_LINK).length).toBeGreaterThan(5);
  expectAgreement(await evaluated(folder, 'linked.in'), simulation);
  engine.links.fill(NO_LINK);
  engine.commitLinks();
  expectAgreement(await evaluated(folder, 'control.in'), simulation);
});

it('each species has its own temperature and friction', async () => {
  const frictions = { gammaA: 0.5, gammaB: 4, gamma: 1.5 };
  const gas = { v: 0, kinetics: 'off', lengthA: 1, lengthB: 1, box: 40, cA: 1.5, cB: 1.5, rho0: 0.75 };
  const { folder } = exported({ ...START, ...gas, ...frictions, lambda: 9 });
  const [first] = await runLammps(folder, 'control.in', { steps: 0 });
  // From rest, a free particle's kT rises as 1 − exp(−2γt).
  const script = readFileSync(join(folder, 'control.in'), 'utf8');
  writeFileSync(join(folder, 'rest.in'), script.replace('thermo 2000', 'thermo 20\nvelocity all set 0 0 0'));
  const rows = await runLammps(folder, 'rest.in', { steps: 3000, measure: 0 });
  [1, 1, 3].forEach((kT, n) => {
    expectNear(first[5 + n] / kT, 1, 0.1, `species ${n} at the start`);
    expectNear(mean(rows.slice(60).map((row) => row[5 + n])) / kT, 1, 0.03, `species ${n}`);
  });
  [frictions.gammaA, frictions.gammaB].forEach((gamma, n) =>
    expectNear(rows[1][5 + n] / -Math.expm1(-2 * gamma * 0.1), 1, 0.12, `friction ${n}`),
  );
});

it('long linkers run under MPI, keep their links, and come back through the walls', async () => {
  const { simulation, folder } = exported({ ...MIXTURE, v: 1, kappa: 0.05, lambda: 6, sampleEvery: 20 });
  const link = ['--url', toFragment(simulation.settings)];
  const [, , pair, bond, angle] = (await runLammps(folder, 'linked.in', { ranks: 2, steps: 2000 })).at(-1);
  const final = join(folder, 'linked-final.data');
  const [{ energy }] = await gelscopeJson('inspect', final, '--forces', ...link);
  expectNear(sum(Object.values(energy)) / (pair + bond + angle), 1, 1e-5);
  const linkersIn = async (file) =>
    (await gelscopeJson('simulate', '--from', file, '--steps', 0, ...link))[0].linkers;
  expect(await linkersIn(final)).toEqual(await linkersIn(join(folder, 'system.data')));
  await expect(gelscopeJson('simulate', '--from', final)).rejects.toThrow('coupled=true');
});

it.each([
  ['coupled', { ...MIXTURE, v: 5, box: 18, cA: 3, cB: 3, rho0: 1 }],
  ['not coupled', { ...SMALL, box: 14, kinetics: 'equilibrium' }],
])('LAMMPS relaxes a random start that is %s', async (_name, values) => {
  const settings = createSettings(values);
  const start = { system: randomParts(settings, 100), longestBond: 1, origin: 'too large' };
  const folder = written(frozenJob(settings, start, provenanceOf(settings, '', '')));
  expectNear((await runLammps(folder, 'control.in', { steps: 1000 })).at(-1)[1], 1, 0.12);
});
