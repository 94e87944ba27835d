import { expect, it } from 'vitest';
import { PersistenceAverage } from '../../src/analysis/persistence';
import { mean, range, sum } from '../../src/numerics/arrays';
import { separation } from '../../src/model/configuration';
import { DEFAULTS } from '../../src/settings/settings';
import { Simulation } from '../../src/simulation/simulation';
import { expectAllNear, expectNear, integrate, largest } from '../support/checks';
import { linkedConfiguration } from '../support/files';
import { fene, toCoordinates } from '../support/oracle';
import { build, rod, simulate, SMALL } from '../support/systems';

it('conserves energy with the thermostat off, to second order in the time step', async () => {
  const from = await linkedConfiguration();
  const worstError = (timestep) => {
    const simulation = new Simulation(
      { ...DEFAULTS, kinetics: 'off', damping: Infinity, timestep },
      { from },
    );
    const { engine } = simulation;
    const energy = () =>
      sum(Object.values(engine.evaluate().energy)) + sum(Array.from(engine.velocities(), (v) => (v * v) / 2));
    const start = energy();
    return largest(
      range(40).map(() => {
        simulation.advance(Math.round(0.5 / timestep));
        return (energy() - start) / engine.particles;
      }),
    );
  };
  // In kT for each particle, over 20 time units. The file was equilibrated at Δt = 0.005.
  expect(worstError(0.005)).toBeLessThan(2e-3);
  expect(worstError(0.00125)).toBeLessThan(2e-3 / 8);
});

it.each([1, 0.4])('a free linker diffuses with kT/2γ at a damping time of %s', (damping) => {
  const linkers = 3000;
  const simulation = simulate({ chainsA: 0, chainsB: 0, linkers, box: 600, damping, pairEnergy: 0 });
  const [time, repeats] = [10, 6];
  const squares = range(repeats).flatMap(() => {
    const before = simulation.engine.positions();
    simulation.advance(time / 0.005);
    const both = {
      positions: Int32Array.from([...before, ...simulation.engine.positions()]),
      box: simulation.engine.shape.box,
    };
    const moved = (bead, axis) => separation(both, bead, 2 * linkers + bead, axis);
    return range(3 * linkers).map(
      (n) => ((moved(2 * Math.floor(n / 3), n % 3) + moved(2 * Math.floor(n / 3) + 1, n % 3)) / 2) ** 2,
    );
  });
  const diffusion = mean(squares) / (2 * (time - damping * (1 - Math.exp(-time / damping))));
  expectNear(diffusion / (damping / 2), 1, 3 * Math.sqrt(2 / squares.length));
});

it('free chains have ℓ_p = 19.0 at kT = 1', () => {
  const weight = (r) => r * r * Math.exp(20 - fene(r, DEFAULTS));
  const bond = integrate((r) => r * weight(r), 0.7, 1.5) / integrate(weight, 0.7, 1.5);
  const exact = -bond / Math.log(1 / Math.tanh(20) - 1 / 20);
  expectNear(exact, 19.01, 0.005);

  const simulation = simulate({ linkers: 0, box: 100 });
  const average = new PersistenceAverage(76);
  const temperatures = range(1000).map(() => {
    simulation.advance(400);
    average.add(simulation.engine.configuration());
    return simulation.temperature();
  });
  // Runs of this length scatter by about 0.02.
  expectNear(average.result().pooled, exact, 0.07);
  expectNear(mean(temperatures), 1, 0.003);
});

it.each(['reacter', 'equilibrium'])(
  'one seed gives one run under %s kinetics, however it is stepped and watched',
  (kinetics) => {
    const [steady, fitful, other] = [1, 1, 2].map((seed) => simulate({ ...SMALL, kinetics, seed }));
    steady.advance(5000);
    other.advance(5000);
    for (let n = 1; fitful.step < 5000; n++) {
      fitful.advance(Math.min((n * n) % 137, 5000 - fitful.step));
      fitful.snapshot();
    }
    expect(steady.book.bindings).toBeGreaterThan(10);
    expect(fitful.snapshot()).toEqual(steady.snapshot());
    expect(other.engine.positions()).not.toEqual(steady.engine.positions());
  },
);

it('moves a slow molecule along the long edges of a flat box', () => {
  const from = build({ box: [10, 2000, 2000], chainsA: [rod([0, 0, 0], [0.97, 0, 0], 2)] });
  from.velocities = Float32Array.of(0, 0.5, -0.5, 0, 0.5, -0.5);
  const simulation = new Simulation(
    { ...DEFAULTS, kinetics: 'off', damping: Infinity, timestep: 1e-4 },
    { from },
  );
  simulation.advance(1000);
  const [, y, z] = toCoordinates(simulation.engine.configuration());
  expectAllNear([y, z], [0.05, -0.05], 0.02);
});

it('takes no more memory as it runs', () => {
  const simulation = simulate({ ...SMALL, kinetics: 'off' });
  simulation.advance(2000);
  const { byteLength } = simulation.engine.kernel.memory.buffer;
  simulation.advance(30_000);
  expect(simulation.engine.kernel.memory.buffer.byteLength).toBe(byteLength);
});

it('takes new kinetics and larger beads into a linked system without tearing it', () => {
  const simulation = simulate(SMALL);
  for (const change of [
    {},
    { kinetics: 'equilibrium' },
    { linkerSize: 3 },
    { kinetics: 'reacter', linkerSize: 2 },
    { pairEnergy: 0, kinetics: 'off' },
    { pairEnergy: 1, kinetics: 'reacter' },
  ]) {
    simulation.update({ ...simulation.settings, ...change });
    simulation.advance(4000);
    expectNear(simulation.temperature(), 1, 0.15);
  }
});

it('goes on as if untouched after an update whose relaxation blows up', () => {
  const [touched, twin] = [simulate(SMALL), simulate(SMALL)];
  for (const simulation of [touched, twin]) simulation.advance(2000);
  const change = { linkerSize: 3, bondStiffness: 1e6, kinetics: 'equilibrium' };
  expect(() => touched.update({ ...touched.settings, ...change })).toThrow(/blew up/);
  for (const simulation of [touched, twin]) simulation.advance(1000);
  expect(touched.settings).toEqual(twin.settings);
  expect(touched.snapshot()).toEqual(twin.snapshot());
});

it('names the bond, the step and the cause of a blow-up, and stays stopped', () => {
  const simulation = simulate({ ...SMALL, timestep: 0.03 });
  const message =
    /blew up at step \d+: the \w+ bond between particles \d+ and \d+ was torn.*time step 0.03 is too long/;
  expect(() => simulation.advance(5000)).toThrow(message);
  expect(() => simulation.advance(1)).toThrow(message);
});

it.each([
  [{ pairEnergy: 0 }, /link formed between overlapping beads/],
  [{ linkerSize: 3 }, /link broke and left its bead deep inside/],
])('blames the reactions for a blow-up with %j', (change, cause) => {
  const simulation = simulate(SMALL);
  simulation.advance(10_000);
  simulation.update({ ...simulation.settings, ...change });
  expect(() => simulation.advance(200_000)).toThrow(cause);
});

it('refuses what cannot be built', () => {
  expect(() => simulate({ chainsA: 1e6, chainLength: 1e5 })).toThrow(/over the limit of 500,000/);
  expect(() => simulate({ box: 15 })).toThrow(/do not fit the box.*at least 22/);
  expect(() => simulate({ chainsA: 0, chainsB: 0, linkers: 0 })).toThrow(/empty/);
  expect(() => simulate({ chainsA: 0, chainsB: 0, linkers: 250_000, linkerSize: 0.5, box: 42 })).toThrow(
    /too many neighbours.*at least 63/,
  );
});

it('relaxes the most crowded box that it accepts', () => {
  const simulation = simulate({ box: 22 });
  simulation.advance(2000);
  expectNear(simulation.temperature(), 1, 0.1);
});
