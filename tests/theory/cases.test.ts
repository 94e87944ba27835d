import { expect, it } from 'vitest';
import { createSettings } from '../../src/settings/validate';
import { theoryAtPoints } from '../../src/theory/points';
import { expectAllNear, expectNear } from '../support/checks';
import { fixtureText } from '../support/files';

const cases = JSON.parse(fixtureText('theory-cases.json'));

it.each(cases)('matches the 120-digit values for $name ($model)', (expected) => {
  const settings = createSettings({ ...expected.parameters, model: expected.model });
  const result = theoryAtPoints(
    settings,
    expected.points.map(({ k, omega }) => [k, omega]),
  );
  expectAllNear(result.potentialsAtZero, expected.potentialsAtZero, 1e-9, 1e-12);
  expectNear(result.vMinAtZero, expected.vMinAtZero, Math.max(1e-9 * expected.vMinAtZero, 1e-12));
  expect('linkFractions' in expected).toBe(result.linkFractions !== undefined);
  expectAllNear(result.linkFractions ?? {}, expected.linkFractions ?? {}, 1e-9, 1e-12);
  expected.points.forEach((point, n) => {
    const { stable, bare, S } = result.points[n];
    expect([stable, S !== undefined]).toEqual([point.stable, point.stable]);
    expectAllNear(bare, point.bare, 1e-9, 1e-12);
    expectAllNear(S ?? {}, point.S ?? {}, 1e-9, 1e-12);
  });
});
