import { expect, it } from 'vitest';
import { withError } from '../../src/app/results/describe';

it.each([
  [1.00249, 7.9e-5, '1.002490 ± 0.000079'],
  [8e-5, 0.032, '0.000 ± 0.032'],
  [-1e-5, 0.032, '0.000 ± 0.032'],
  [-0.63, 0.0996, '−0.63 ± 0.10'],
  [1133.2, 12.4, '1133 ± 12'],
  [30214, 1260, '30200 ± 1300'],
  [2.351e-8, 1.2e-9, '2.35e−8 ± 1.2e−9'],
  [2500, 0, '2500'],
  [3.14159, NaN, '3.142'],
])('writes %d with an error of %d as %s', (value, error, text) => {
  expect(withError({ value, error })).toBe(text);
});
