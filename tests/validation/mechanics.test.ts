// The tables of docs/validation.md on stress and deformation.
import { expect, it } from 'vitest';
import { modulusWeights } from '../../src/analysis/moduli';
import { applyWeights } from '../../src/analysis/transform';
import { indexOfNearest, mean, range, standardDeviation } from '../../src/numerics/arrays';
import { createSettings } from '../../src/settings/validate';
import { Run } from '../../src/workflows/run/run';
import { expectNear } from '../support/checks';
import { fixtureText, linkedConfiguration } from '../support/files';

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const shown = (value, error, decimals = 4) => `${value.toFixed(decimals)} ± ${error.toFixed(decimals)}`;
const REFERENCE = JSON.parse(fixtureText('mechanics/linked.json'));
/** Spectra are of no interest here. */
const LEAN = { shells: 2, vectorsPerShell: 4, sampleEvery: 1000 };

function expectWithinErrors(label, [ours, ourError], [theirs, theirError], decimals) {
  const error = Math.hypot(ourError, theirError);
  row(
    label,
    shown(ours, ourError, decimals),
    shown(theirs, theirError, decimals),
    (Math.abs(ours - theirs) / error).toFixed(1),
  );
  expect.soft(Math.abs(ours - theirs), String(label)).toBeLessThan(3 * error);
}

/** The mean of G over some lags. They share their noise, so the error is the mean of theirs. */
function meanOver({ time, G, GError }, from, to) {
  const lags = range(time.length).filter((n) => time[n] >= from - 1e-9 && time[n] <= to + 1e-9);
  return [G, GError].map((values) => mean(lags.map((n) => values[n])));
}

it('G(t) of a gel with frozen links is LAMMPS’s', async () => {
  const settings = createSettings({ ...LEAN, kinetics: 'off', measureStress: true, discard: 20_000 });
  const run = new Run(settings, { from: await linkedConfiguration() });
  run.advance(2_020_000);
  const { rheology } = run.result();
  const { time, G, GError } = REFERENCE.relaxation;
  time.forEach((at, n) => {
    const spread = at < 1 ? 0 : 0.15;
    expectWithinErrors(at, meanOver(rheology, at * (1 - spread), at * (1 + spread)), [G[n], GError[n]]);
  });
  expect(rheology.viscosity).toBeNaN();
});

it('its stress under a stretch is LAMMPS’s', async () => {
  const from = await linkedConfiguration();
  const curves = range(6).map((seed) => {
    const settings = createSettings({
      ...LEAN,
      kinetics: 'off',
      seed: seed + 1,
      protocol: 'ramp',
      strainRate: 0.002,
      deformAfter: 10_000,
    });
    const run = new Run(settings, { from });
    run.advance(60_000);
    return run.result().curve.stress;
  });
  const { strain, stress, error } = REFERENCE.stretch;
  strain.forEach((end, n) => {
    const means = curves.map((curve) => mean(curve.slice(10 * n, 10 * n + 10)));
    expectWithinErrors(end, [mean(means), standardDeviation(means) / Math.sqrt(6)], [stress[n], error[n]], 5);
  });
});

/** Small, since the noise in G depends on the length of a run and not on its size. */
const GEL = {
  ...LEAN,
  chainsA: 8,
  chainsB: 8,
  chainLength: 20,
  linkers: 50,
  box: 16,
  kinetics: 'equilibrium',
  shortestLoop: 5,
};
const SETTLE = 200_000;

function gelRun(advantage, steps, values = {}) {
  const weights = { epsilon: advantage, muA: advantage, muB: advantage };
  const run = new Run(
    createSettings({
      ...GEL,
      ...weights,
      discard: SETTLE,
      deformAfter: SETTLE,
      measureStress: true,
      ...values,
    }),
  );
  run.advance(SETTLE + steps);
  return run.result();
}

it('a small oscillation gives the moduli that G(t) does', () => {
  const { rheology } = gelRun(5, 6e6);
  for (const deformation of ['shear', 'stretch']) {
    const strain = deformation === 'shear' ? 0.1 : 0.05;
    const { oscillation } = gelRun(5, 3e6, {
      protocol: 'oscillation',
      deformation,
      strain,
      strainPeriod: 100,
    }).curve;
    const weights = modulusWeights(rheology.time, oscillation.omega);
    const nearest = indexOfNearest(rheology.omega, oscillation.omega);
    for (const part of ['storage', 'loss']) {
      const atRest = [applyWeights(weights[part], rheology.G), rheology[`${part}Error`][nearest]];
      expectWithinErrors(`${deformation}, ${part}`, [oscillation[part], oscillation[`${part}Error`]], atRest);
      expectNear(oscillation[`${part}Error`] / oscillation[part], 0, 0.25);
    }
  }
});

it('stronger links raise the plateau and make it last', () => {
  const rows = [undefined, 3, 5, 7, 9].map((advantage) => {
    const { rheology, means } = gelRun(advantage ?? 0, 4e6, advantage ? {} : { kinetics: 'off' });
    const { time, G, viscosity, viscosityError, viscosityAtLeast } = rheology;
    const [plateau, error] = meanOver(rheology, 5, 20);
    const halved = time.find((at, n) => at > 10 && G[n] < plateau / 2) ?? Infinity;
    row(
      advantage ?? 'No links',
      (means.meanLinkLifetime * 0.005).toPrecision(2),
      shown(plateau, error),
      plateau > 3 * error ? halved.toPrecision(2) : 'no plateau',
      viscosity ? shown(viscosity, viscosityError, 2) : `over ${viscosityAtLeast.toPrecision(2)}`,
    );
    return { plateau, halved };
  });
  const [none, weak, middling, strong, strongest] = rows;
  expect([
    none.plateau < weak.plateau,
    weak.plateau < middling.plateau,
    middling.plateau < strongest.plateau,
  ]).toEqual([true, true, true]);
  expect([middling.halved < strong.halved, middling.halved < strongest.halved]).toEqual([true, true]);
});
