import { expect } from 'vitest';
import { mean, range, standardDeviation } from '../../src/numerics/arrays';
import { expectNear } from './checks';

/** Mean and standard error, from twenty blocks, of each number that `observe` gives. */
export function sample(simulation, { steps, every }, observe) {
  const blocks = range(20).map(() => {
    const rows = range(steps / every / 20).map(() => {
      simulation.advance(every);
      return observe();
    });
    return rows[0].map((_, column) => mean(rows.map((row) => row[column])));
  });
  return blocks[0]
    .map((_, n) => blocks.map((block) => block[n]))
    .map((values) => ({ value: mean(values), error: standardDeviation(values) / Math.sqrt(20) }));
}

/** Within 3.5 standard errors, which must themselves be small enough for that to mean something. */
export function expectWithinError({ value, error }, expected, largestError, label = '') {
  expect(error, `the error of ${label}`).toBeLessThan(largestError);
  expectNear(value, expected, 3.5 * error, label);
}
