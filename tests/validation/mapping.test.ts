import { it } from 'vitest';
import { createSettings } from '../../src/settings/validate';
import { theoryFromSimulation } from '../../src/workflows/compare/mapping';
import { Run } from '../../src/workflows/run/run';
import { solveTheory } from '../../src/theory/model';
import { expectNear } from '../support/checks';

it('the mapped full theory predicts the shares of an ideal gas of sites, where it leaves nothing out', () => {
  const system = {
    chainsA: 500,
    chainsB: 250,
    chainLength: 1,
    linkers: 150,
    box: 24,
    pairEnergy: 0,
    discard: 40_000,
  };
  const settings = createSettings({
    ...system,
    kinetics: 'equilibrium',
    attemptEvery: 5,
    oneEndWeight: 0.01,
    epsilon: 1,
    muA: 0.5,
    muB: 2,
  });
  const run = new Run({ ...settings, shells: 2, qMax: 0.4 });
  run.advance(200_000);
  const { linkers } = run.status().means;
  const { linkFractions } = solveTheory({
    ...settings,
    ...theoryFromSimulation(settings, 2),
    tau: 2,
    model: 'full',
  });
  for (const [state, share] of Object.entries(linkFractions))
    expectNear(linkers[state].value / (150 - linkers.oneEnd.value), share, 0.02, state);
});
