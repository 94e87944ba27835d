import { expect, it } from 'vitest';
import { createSettings } from '../../src/settings/validate';
import { theoryFromSimulation } from '../../src/workflows/compare/mapping';
import { solveTheory } from '../../src/theory/model';

it('maps a system to the theory', () => {
  const system = createSettings({ chainsA: 20, chainsB: 50, chainLength: 25, linkers: 150, damping: 0.5 });
  const theory = theoryFromSimulation(system, 1);
  expect(theory).toEqual({
    coupled: false,
    cA: 1,
    cB: 2.5,
    rho0: 0.3,
    lengthA: 25,
    lengthB: 25,
    gamma: 2,
    gammaA: 2,
    gammaB: 2,
    lambda: 4,
  });
});

it('takes from a coupled system all that its theory reads', () => {
  const system = createSettings({
    coupled: true,
    model: 'full',
    epsilon: 5,
    linkerSize: 1.5,
    oneEndWeight: 3,
  });
  const theory = createSettings({ ...theoryFromSimulation(system, 1), model: 'full' });
  expect(solveTheory(theory).linkFractions).toEqual(solveTheory(system).linkFractions);
});

it('refuses a system that lacks a species', () => {
  expect(() => theoryFromSimulation(createSettings({ linkers: 0 }), 1)).toThrow(/some linkers/);
});
