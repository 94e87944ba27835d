import { expect, it } from 'vitest';
import { mixtureOf } from '../../src/settings/mixture';
import { PAPER_MODEL, PUBLISHED_SIZE } from '../../src/settings/presets';
import { DEFAULTS } from '../../src/settings/settings';
import { coupledFrom, coupling, START, withUncoupling } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { stabilityMap } from '../../src/theory/stability-map';

const changed = (settings, values) => ({ ...settings, ...withUncoupling(settings, values) });

it('the paper’s model is one step away, whatever the box and the surface', () => {
  expect(changed(createSettings({ ...START, box: 25, system: 'chains' }), PAPER_MODEL)).toEqual(DEFAULTS);
});

it('a system of the user’s own comes back from being coupled', () => {
  const own = createSettings(PUBLISHED_SIZE);
  expect(mixtureOf(changed(changed(own, coupledFrom(own)), PAPER_MODEL))).toEqual(mixtureOf(own));
});

it('coupling keeps the sliders that were moved, and lets links form', () => {
  const before = createSettings({ kinetics: 'off', rho0: 0.5 });
  expect(mixtureOf(changed(before, coupledFrom(before)))).toMatchObject({
    kinetics: 'equilibrium',
    epsilon: 6,
    linkers: 750,
  });
});

it('coupling at the sliders’ own values lets frozen links form too', () => {
  const before = createSettings({ kinetics: 'off' });
  expect(mixtureOf(changed(before, coupling(before)))).toMatchObject({
    kinetics: 'equilibrium',
    epsilon: 50,
  });
});

it('the stability map of a coupled mixture stays within its sliders', () => {
  const { x, y } = stabilityMap(createSettings(START), ['mu', 'v']);
  expect([x[0], x.at(-1), y[0], y.at(-1)]).toEqual([0, 12, 0, 5]);
});
