import { expect, it } from 'vitest';
import { range } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { checkConfiguration } from '../../src/simulation/limits';
import { expectAllNear, expectNear } from '../support/checks';
import { fixtureText, linkedConfiguration } from '../support/files';
import { energies, forceOn, toCoordinates } from '../support/oracle';
import { build, rod, simulate } from '../support/systems';

it('gives LAMMPS’s forces and energies', async () => {
  const from = await linkedConfiguration();
  const { energy, forces } = simulate({}, { from }).engine.evaluate();
  const expected = fixtureText('lammps/linked.forces.gz')
    .trim()
    .split('\n')
    .map((line) => line.split(' ').slice(1).map(Number));
  expectAllNear(
    forces,
    Array.from(from.ids, (id) => expected[id - 1]),
    1e-4,
  );
  for (const [term, value] of Object.entries({ pair: 849.296949, bond: 76113.988958, angle: 3673.140507 }))
    expectNear(energy[term] / value, 1, 1e-5, term);
});

const COUPLED = { coupled: true, lambda: 2, cA: 2, cB: 2, rho0: 0.6, lengthA: 20, lengthB: 20, box: 16 };

const SYSTEMS = {
  'stiff linked chains over several tiles': {
    chainsA: 7,
    chainsB: 6,
    chainLength: 41,
    linkers: 41,
    box: 22,
    unbind: 0,
  },
  'floppy chains, whose second neighbours touch': {
    chainsA: 5,
    chainsB: 4,
    chainLength: 33,
    linkers: 7,
    box: 12,
    bending: 0,
  },
  'tethered links': {
    chainsA: 3,
    chainsB: 3,
    chainLength: 21,
    linkers: 20,
    box: 15,
    kinetics: 'equilibrium',
  },
  'other constants in the smallest box': {
    chainsA: 3,
    chainsB: 0,
    chainLength: 30,
    linkers: 5,
    box: 10,
    linkerSize: 3,
    pairEnergy: 2,
    bondStiffness: 50,
    bondLimit: 1.5,
    bending: 3,
  },
  'a melt': { chainsA: 20, chainsB: 20, chainLength: 20, linkers: 0, box: 10, bending: 2 },
  'soft beads that overlap, on long springs': { ...COUPLED, v: 0.3, kappa: 0.2, lengthB: 13 },
  'swollen beads, on stiff springs': { ...COUPLED, v: 5, kappa: 10 },
  'hot linkers that enter the soft cores': { ...COUPLED, lambda: 10, gamma: 0.25, kappa: 10, rho0: 1.5 },
  'linkers alone': { chainsA: 0, chainsB: 0, linkers: 99, box: 17 },
};

it.each(Object.keys(SYSTEMS))('force is minus the gradient of the float64 energy for %s', (name) => {
  const simulation = simulate(SYSTEMS[name]);
  const { engine, mixture } = simulation;
  // Checking as it runs also shows that the neighbour lists miss no pair as they age.
  for (let check = 0; check < 12; check++) {
    simulation.advance(check === 0 ? 3000 : 7);
    const state = engine.configuration();
    const expected = energies(state, toCoordinates(state), mixture, { tethered: engine.tethered });
    for (const [term, value] of Object.entries(engine.evaluate().energy))
      expectNear(value, expected[term], 1e-5 * expected[term] + 1e-4, term);
  }
  const { forces } = engine.evaluate();
  const state = engine.configuration();
  const sample = range(engine.particles).filter(
    (i) => i % 9 === 0 || Math.abs((i % 128) - 64) > 60 || i > engine.particles - 12,
  );
  const expected = sample.map((i) => forceOn(i, state, mixture, engine.tethered));
  expectAllNear(
    sample.map((i) => Array.from(forces.subarray(3 * i, 3 * i + 3))),
    expected,
    1e-4,
  );
});

it('runs a given system in a box too small to build, as long as nothing reaches over half of it', () => {
  const from = build({
    box: 7,
    chainsA: range(9).map((n) => rod([0, 1.2 * (n % 3), 2.3 * Math.floor(n / 3)], [0.97, 0, 0], 6)),
    linkers: range(4).map((n) => rod([3.4 * (n % 2), 4.7, 3.4 * (n >> 1)], [0.97, 0, 0], 2)),
  });
  const simulation = simulate({ bending: 0 }, { from });
  const { engine, mixture } = simulation;
  for (let check = 0; check < 20; check++) {
    simulation.advance(107);
    const state = engine.configuration();
    const expected = energies(state, toCoordinates(state), mixture, { tethered: engine.tethered });
    for (const [term, value] of Object.entries(engine.evaluate().energy))
      expectNear(value, expected[term], 1e-5 * expected[term] + 1e-4, term);
  }
  expect(() => checkConfiguration(from, simulation.settings)).not.toThrow();
  expect(() => checkConfiguration(from, { ...simulation.settings, bondLimit: 2 })).toThrow(/from 8 to 2000/);
});

it('finds every pair in a box with three different edges', () => {
  const random = new Random(3);
  const box = [10, 37, 19.5];
  const dimer = () => {
    const at = box.map((edge) => edge * random.uniform());
    return [at, random.direction().map((x, axis) => at[axis] + x)];
  };
  const from = build({ box, chainsA: range(300).map(dimer), linkers: range(60).map(dimer) });
  const { engine, settings } = simulate({ kinetics: 'off', pairEnergy: 0 }, { from });
  const contacts = engine.kernel.findContacts(1.6);
  const x = toCoordinates(from);
  const within = (i, j) =>
    Math.hypot(
      ...box.map(
        (edge, k) => x[3 * i + k] - x[3 * j + k] - edge * Math.round((x[3 * i + k] - x[3 * j + k]) / edge),
      ),
    ) < 1.6;
  const expected = range(2 * from.linkers).flatMap((bead) =>
    range(600)
      .filter((i) => within(600 + bead, i))
      .map((i) => `${bead}:${i}`),
  );
  expect(expected.length).toBeGreaterThan(100);
  expect(
    range(contacts)
      .map((n) => `${engine.kernel.contactBead(n)}:${engine.kernel.contactMonomer(n)}`)
      .sort(),
  ).toEqual(expected.sort());
  expectNear(engine.evaluate().energy.bond / energies(from, x, settings).bond, 1, 1e-5);
});

it('27 copies of a box, over many stages, have its forces and 27 times its energy', () => {
  const small = simulate({ chainsA: 50, chainsB: 0, linkers: 50, box: 20, kinetics: 'off' });
  small.advance(500);
  const x = toCoordinates(small.snapshot());
  const copies = (first, beads) =>
    range(27 * 50).map((n) => {
      const start = first + beads * (n % 50);
      const at = range(3).map((axis) => x[3 * start + axis] + 20 * (Math.floor(n / 50 / 3 ** axis) % 3));
      return range(beads).map((bead) =>
        at.map((_, axis) => {
          const bond = x[3 * (start + bead) + axis] - x[3 * (start + Math.max(bead - 1, 0)) + axis];
          return (at[axis] += bond - 20 * Math.round(bond / 20));
        }),
      );
    });
  const from = build({ box: 60, chainsA: copies(0, 40), linkers: copies(2000, 2) });
  const { engine } = simulate({ kinetics: 'off' }, { from });

  for (const [term, value] of Object.entries(small.engine.evaluate().energy))
    expectNear(engine.evaluate().energy[term] / value, 27, 27e-4, term);
  const monomerForces = (forces, copy) => Array.from(forces.subarray(6000 * copy, 6000 * (copy + 1)));
  const { forces } = engine.evaluate();
  for (const copy of range(27))
    expectAllNear(monomerForces(forces, copy), monomerForces(small.engine.evaluate().forces, 0), 1e-4);
});
