// The tables of docs/validation.md on motors.
import { expect, it } from 'vitest';
import { countLinks } from '../../src/analysis/link-counts';
import { persistenceLength } from '../../src/analysis/persistence';
import { mean } from '../../src/numerics/arrays';
import { PRESETS } from '../../src/settings/presets';
import { createSettings } from '../../src/settings/validate';
import { Run } from '../../src/workflows/run/run';
import { START } from '../../src/settings/start';
import { meanSiteFor, stepRatio, underLoad } from '../support/motors';
import { expectWithinError, sample } from '../support/sampling';
import { simulate } from '../support/systems';

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const shown = ({ value, error }, decimals = 3) => `${value.toFixed(decimals)} ± ${error.toFixed(decimals)}`;

it('sliding changes no average of the start’s gel', () => {
  const names = ['free', 'oneEnd', 'AA', 'AB', 'BB', 'kT', 'persistence', 'pair', 'bond', 'angle'];
  const [still, sliding] = [0, 1].map((stepChance) => {
    const simulation = simulate({ ...START, box: 30, stepChance });
    const { engine } = simulation;
    simulation.advance(200_000);
    return sample(simulation, { steps: 6e6, every: 1000 }, () => [
      ...Object.values(countLinks(engine.configuration())),
      simulation.temperature(),
      persistenceLength(engine.configuration()),
      ...Object.values(engine.evaluate().energy),
    ]);
  });
  names.forEach((name, n) => {
    const error = Math.hypot(still[n].error, sliding[n].error);
    row(
      name,
      shown(still[n]),
      shown(sliding[n]),
      (Math.abs(still[n].value - sliding[n].value) / error).toFixed(1),
    );
    expectWithinError({ value: sliding[n].value, error }, still[n].value, 0.05 * still[n].value, name);
  });
});

it.each([0.5, 1, 2])('ln(forward/backward) is a drive of %d', (drive) => {
  const runs = [1, 2, 3, 4].map((seed) =>
    stepRatio(drive, { chains: 100, attempts: 50, attemptEvery: 1500, seed }),
  );
  const [forward, backward] = ['forward', 'backward'].map((way) => 4 * mean(runs.map((run) => run[way])));
  const ratio = { value: Math.log(forward / backward), error: Math.sqrt(1 / forward + 1 / backward) };
  row(drive, shown(ratio));
  expect(Math.max(...runs.flatMap(({ sites }) => sites))).toBeLessThan(39);
  expectWithinError(ratio, drive, 0.05);
});

it.each([0.8, 1, 1.2])('under %d of drive/b, a motor sits where the drive and the load put it', (share) => {
  const force = (share * 3) / 0.972;
  const { site, bond } = underLoad(3, force, { chains: 10, length: 6, steps: 1.5e6 });
  row(share, shown(site), meanSiteFor(3 - force * bond, 6).toFixed(3));
  expectWithinError(site, meanSiteFor(3 - force * bond, 6), 0.05);
});

it.each([1, 2, 3])('the aster’s preset clumps far more than its twin, with seed %i', (seed) => {
  const { values } = PRESETS.find(({ name }) => name.includes('aster'));
  const [active, twin] = [values.drive, 0].map((drive) => {
    const run = new Run(createSettings({ ...values, drive, seed, discard: 150_000 }));
    run.advance(200_000);
    const { spectra, activity } = run.result();
    const { q, pairs } = spectra.shells[0];
    row(seed, drive, q.toFixed(2), pairs.AA.amplitude.toFixed(0), shown(activity.motors.nearPlusEnd, 2));
    return pairs.AA.amplitude;
  });
  expect(active).toBeGreaterThan(3 * twin);
});
