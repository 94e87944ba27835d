// The lists as they age, in systems of several stages and with particles that outrun the wide lists.
import { expect, it } from 'vitest';
import { range } from '../../src/numerics/arrays';
import { distance, monomerCount } from '../../src/model/configuration';
import { Random } from '../../src/numerics/random';
import { Simulation } from '../../src/simulation/simulation';
import { expectAllNear, expectNear } from '../support/checks';
import { energies, toCoordinates } from '../support/oracle';
import { build, rod, simulate } from '../support/systems';

const LATE = 2;
const NO_THERMOSTAT = { damping: 1e6, timestep: 0.002 };

/** A cold gas of short molecules, through which some fly. */
function withBullets(values, bullets) {
  const state = simulate({ chainLength: 2, kinetics: 'off', ...values }).snapshot();
  const random = new Random(5);
  const velocities = state.velocities.map((v) => v / 10);
  for (let n = 0; n < bullets; n++) {
    const velocity = random.direction().map((x) => 14 * x);
    velocities.set([...velocity, ...velocity], 6 * random.index(velocities.length / 6));
  }
  return simulate(
    { chainLength: 2, kinetics: 'off', ...values, ...NO_THERMOSTAT },
    { from: { ...state, velocities } },
  );
}

const contactsOf = ({ kernel }, radius) =>
  range(kernel.findContacts(radius)).map((n) => [kernel.contactBead(n), kernel.contactMonomer(n)]);

it('misses no pair with a particle that has outrun the wide lists', () => {
  const simulation = withBullets({ chainsA: 300, chainsB: 0, linkers: 100, box: 24 }, 6);
  const { engine, settings } = simulation;
  let withLatePairs = 0;
  for (let check = 0; check < 60; check++) {
    simulation.advance(5);
    const state = engine.configuration();
    const { pair } = energies(state, toCoordinates(state), settings);
    expectNear(engine.evaluate().energy.pair, pair, 1e-5 * pair + 1e-4);
    const monomers = monomerCount(state);
    const contacts = range(200).flatMap((bead) =>
      range(monomers)
        .filter((i) => distance(state, monomers + bead, i) < 1.6)
        .map((i) => [bead, i]),
    );
    expect(contactsOf(engine, 1.6).sort()).toEqual(contacts.sort());
    if (engine.kernel.listedPairs(LATE) > 0) withLatePairs++;
  }
  expect(withLatePairs).toBeGreaterThan(15);
});

it('feels each head-on collision from its first step, however far both have come', () => {
  const dimer = (at) => rod(at, [0, 0.96, 0], 2);
  const gaps = range(20).map((n) => 1.3 + 0.37 * n);
  const bullets = gaps.flatMap((gap, n) => [dimer([0, 5 * n, 0]), dimer([gap, 5 * n, 0])]);
  const atRest = range(1600).map((n) =>
    dimer([5 * (n % 20), 5 * (Math.floor(n / 20) % 20), 20 + 5 * Math.floor(n / 400)]),
  );
  const from = build({ box: 100, chainsA: [...bullets, ...atRest] });
  from.velocities = new Float32Array(from.positions.length);
  gaps.forEach((_, n) => from.velocities.set([10, 0, 0, 10, 0, 0, -10, 0, 0, -10, 0, 0], 12 * n));
  const simulation = simulate({ kinetics: 'off', ...NO_THERMOSTAT }, { from });
  for (let step = 0; step < 220; step++) {
    simulation.advance(1);
    const state = simulation.engine.configuration();
    const bulletsAlone = {
      ...state,
      ...build({ box: 100, chainsA: bullets }),
      positions: state.positions.slice(0, 240),
    };
    const { pair } = energies(bulletsAlone, toCoordinates(bulletsAlone), simulation.settings);
    expectNear(simulation.engine.evaluate().energy.pair, pair, 1e-5 * pair + 1e-4, `step ${step}`);
  }
  expect(simulation.engine.velocities()[12 * 19]).toBeLessThan(-9);
});

const LARGE = { chainsA: 5000, chainsB: 0, linkers: 1501, box: 62 };

it('gives the forces of fresh lists at every age, in a system of several stages', () => {
  const simulation = withBullets(LARGE, 90);
  let latePairs = 0;
  for (let check = 0; check < 40; check++) {
    simulation.advance(7);
    const fresh = new Simulation(simulation.settings, { from: simulation.engine.configuration() });
    expectAllNear(simulation.engine.evaluate().forces, fresh.engine.evaluate().forces, 1e-6);
    latePairs += simulation.engine.kernel.listedPairs(LATE);
  }
  expect(latePairs).toBeGreaterThan(500);
});

it('moves each particle by the forces of the start of the step, whichever stage it is in', () => {
  const simulation = simulate({ chainsA: 150, chainsB: 150, linkers: 1000, box: 60, unbind: 0 });
  simulation.advance(1000);
  simulation.update({ ...simulation.settings, kinetics: 'off', damping: Infinity });
  const { engine } = simulation;
  expect(engine.links.filter((monomer) => monomer >= 0).length).toBeGreaterThan(100);
  for (let step = 0; step < 10; step++) {
    const [before, forces] = [engine.velocities(), engine.evaluate().forces];
    simulation.advance(1);
    const after = engine.evaluate().forces;
    expectAllNear(
      engine.velocities(),
      before.map((v, n) => v + 0.0025 * (forces[n] + after[n])),
      1e-6,
    );
  }
});

it('continues bit for bit from a state saved while there are late pairs', () => {
  const steady = withBullets(LARGE, 90);
  let broken = withBullets(LARGE, 90);
  let latePairs = 0;
  for (let save = 0; save < 25; save++) {
    steady.advance(13);
    broken.advance(13);
    broken = Simulation.restore(broken.settings, structuredClone(broken.state()));
    latePairs += broken.engine.kernel.listedPairs(LATE);
  }
  expect(latePairs).toBeGreaterThan(200);
  expect(broken.state()).toEqual(steady.state());
});
