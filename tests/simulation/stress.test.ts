import { expect, it } from 'vitest';
import { monomerCount, distance } from '../../src/model/configuration';
import { strained, volumeOf } from '../../src/model/shape';
import { range, sum } from '../../src/numerics/arrays';
import { createSettings } from '../../src/settings/validate';
import { Simulation } from '../../src/simulation/simulation';
import { expectAllNear, expectNear } from '../support/checks';
import { fixtureText, linkedConfiguration } from '../support/files';
import { energies, toCoordinates } from '../support/oracle';
import { build, rod, simulate } from '../support/systems';

it('gives LAMMPS’s stress at rest, stretched and sheared', async () => {
  const from = await linkedConfiguration();
  const { configurationalStress: expected } = JSON.parse(fixtureText('mechanics/linked.json'));
  const { engine } = simulate({}, { from });
  for (const [name, mode, strain] of [
    ['undeformed', 'shear', 0],
    ['stretchedBy1.02AlongXAtFixedVolume', 'stretch', Math.log(1.02)],
    ['shearedBy0.03', 'shear', 0.03],
  ]) {
    engine.deformTo(strained(from, mode, strain));
    expectAllNear(engine.evaluate().stress, expected[name], 1e-3, 0, name);
  }
});

/** The axes of each entry of a stress. */
const ENTRIES = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [0, 2],
  [1, 2],
];

const CHAINS = { chainsA: 2, chainsB: 2, chainLength: 35, linkers: 15, box: 12 };
const SYSTEMS = {
  'FENE links': { ...CHAINS, unbind: 0 },
  tethers: { ...CHAINS, kinetics: 'equilibrium' },
  'floppy chains, whose second neighbours touch': { ...CHAINS, bending: 0 },
  'soft beads on springs': {
    coupled: true,
    lambda: 2,
    cA: 3,
    cB: 3,
    rho0: 0.6,
    lengthA: 20,
    lengthB: 20,
    box: 13,
    v: 0.5,
  },
};

/** dE/dε for x_a → x_a + ε x_b. */
function energySlope(state, field, tethered, [a, b]) {
  const [behind, ahead] = [-1e-6, 1e-6].map((strain) =>
    sum(
      Object.values(
        energies(state, toCoordinates(state), field, {
          tethered,
          strained: (d) => d.with(a, d[a] + strain * d[b]),
        }),
      ),
    ),
  );
  return (ahead - behind) / 2e-6;
}

it.each(Object.keys(SYSTEMS))(
  'stress is the energy’s derivative by strain, in a tilted box, for %s',
  (name) => {
    const simulation = simulate({
      ...SYSTEMS[name],
      protocol: 'ramp',
      deformation: 'shear',
      strain: 0.3,
      strainRate: 0.02,
      deformAfter: 0,
    });
    // Between reactions: a link that has just formed can be so long that its energy is capped.
    simulation.advance(4050);
    const { engine, mixture } = simulation;
    const state = engine.configuration();
    expect([state.tilt / state.box[1], state.links.some((monomer) => monomer >= 0)]).toEqual([
      expect.closeTo(0.3, 9),
      true,
    ]);
    const slopes = ENTRIES.map(
      (axes) => energySlope(state, mixture, engine.tethered, axes) / volumeOf(state),
    );
    expectAllNear(engine.evaluate().stress, slopes, 3e-4);
  },
);

it('a step measures the whole stress of the state that it starts from, over several stages, and is not changed by that', () => {
  const values = { chainsA: 61, chainsB: 60, chainLength: 39, linkers: 100, box: 40 };
  const [measuring, plain] = [simulate(values), simulate(values)];
  measuring.measuresStress = true;
  for (const simulation of [measuring, plain]) simulation.advance(199);
  const [v, { stress }] = [measuring.engine.velocities(), measuring.engine.evaluate()];
  const expected = ENTRIES.map(
    ([a, b], n) => stress[n] - sum(range(v.length / 3).map((i) => v[3 * i + a] * v[3 * i + b])) / 40 ** 3,
  );
  for (const simulation of [measuring, plain]) simulation.advance(1);
  expectAllNear(measuring.stress, expected, 1e-4);
  expect(measuring.state()).toEqual(plain.state());
});

const GAS = {
  chainsA: 90,
  chainsB: 0,
  chainLength: 2,
  linkers: 30,
  box: 14,
  kinetics: 'off',
  deformAfter: 0,
};

it.each([
  ['a fast shear whose tilt wraps', { deformation: 'shear', protocol: 'ramp', strain: -3, strainRate: 1 }],
  ['a fast stretch', { box: 20, chainsA: 200, protocol: 'ramp', strain: 1.3, strainRate: 0.5 }],
  ['a fast oscillation', { deformation: 'shear', protocol: 'oscillation', strain: 0.6, strainPeriod: 3 }],
])('misses no pair in %s', (_name, values) => {
  // Nearly at rest and without a thermostat, so that it is the box that brings pairs together.
  const start = simulate({ ...GAS, ...values, protocol: 'hand' }).snapshot();
  const simulation = simulate(
    { ...GAS, ...values, damping: 1e6 },
    { from: { ...start, velocities: start.velocities.map((v) => v / 100) } },
  );
  const { engine, mixture } = simulation;
  for (let check = 0; check < 40; check++) {
    simulation.advance(13);
    const state = engine.configuration();
    const { pair } = energies(state, toCoordinates(state), mixture);
    expectNear(engine.evaluate().energy.pair, pair, 1e-5 * pair + 1e-4);
    const monomers = monomerCount(state);
    const contacts = range(60).flatMap((bead) =>
      range(monomers).filter((i) => distance(state, monomers + bead, i) < 1.6),
    );
    expect(engine.kernel.findContacts(1.6)).toBe(contacts.length);
  }
});

it('finds a pair that the strain alone brings together, with no particle moving', () => {
  const from = build({
    box: 40,
    chainsA: range(12).flatMap((n) => [
      rod([3 * n, 0, 5], [0, 0, 0], 1),
      rod([3 * n, 1.2 + 0.1 * n, 5], [0, 0, 0], 1),
    ]),
  });
  const simulation = simulate({ kinetics: 'off' }, { from });
  for (let strain = 0; strain < 1.5; strain += 0.01) {
    simulation.engine.deformTo(strained(from, 'stretch', strain));
    const state = simulation.engine.configuration();
    const { pair } = energies(state, toCoordinates(state), simulation.mixture);
    expectNear(simulation.engine.evaluate().energy.pair, pair, 1e-4 * pair + 1e-5);
  }
});

it('in a tilted box a free particle moves along its velocity, and a wrap of the tilt moves nothing', () => {
  const from = {
    ...build({ box: 20, chainsA: [[[3, 3, 3]], [[3, 7, 3]]] }),
    velocities: Float32Array.of(0, 1, 0, 0, 0, 0),
  };
  const { engine } = simulate({ kinetics: 'off', damping: 1e6 }, { from: { ...from, tilt: 9.9 } });
  const before = toCoordinates(engine.configuration());
  engine.kernel.advance(200);
  expectAllNear(
    toCoordinates(engine.configuration()).map((x, n) => x - before[n]),
    [0, 1, 0, 0, 0, 0],
    5e-3,
  );
  engine.deformTo(strained(engine.shape, 'shear', 0.01));
  expect(engine.shape.tilt).toBeCloseTo(-9.9, 9);
  expectNear(distance(engine.configuration(), 0, 1), Math.hypot(3, 4 * 0.495 + 0.03), 5e-3);
});

it('stops a stretch at its limit, refuses to shear a tiny box, and names a bond that is pulled apart', () => {
  const limited = simulate({ ...GAS, protocol: 'step', strain: 5 });
  limited.advance(300);
  expect([limited.deformer.state.isLimited, limited.engine.shape.box[1]]).toEqual([
    true,
    expect.closeTo(10.01, 6),
  ]);
  const tiny = createSettings({
    ...GAS,
    box: 10,
    chainsA: 9,
    linkers: 3,
    linkerSize: 3,
    deformation: 'shear',
    protocol: 'ramp',
  });
  expect(() => new Simulation(tiny)).toThrow(/too small to shear/);
  // A chain that a linker closes into a ring around the box cannot give way.
  const ring = build({
    box: 22,
    chainsA: [rod([0, 5, 5], [1, 0, 0], 20)],
    linkers: [rod([20, 5, 5], [1, 0, 0], 2)],
    links: [19, 0],
  });
  const pulled = simulate(
    { kinetics: 'off', linkerSize: 1, protocol: 'ramp', strain: 1.5, strainRate: 0.05, deformAfter: 0 },
    { from: ring },
  );
  expect(() => pulled.advance(6000)).toThrow(
    /bond between particles \d+ and \d+ was pulled apart at a strain of 0\.[345]/,
  );
});
