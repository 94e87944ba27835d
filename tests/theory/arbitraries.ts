import fc from 'fast-check';
import { DEFAULTS } from '../../src/settings/settings';
import { valueAt } from '../../src/settings/slider-scale';
import { THEORY_NUMBERS } from '../../src/settings/theory-parameters';
import { obstacleTo } from '../../src/theory/model';

const onSlider = (parameter) =>
  fc.integer({ min: 0, max: 1000 }).map((tick) => valueAt(parameter, tick / 1000));

/** Any position of every slider. */
export function anySettings(...models) {
  const numbers = Object.fromEntries(
    Object.entries(THEORY_NUMBERS).map(([key, parameter]) => [key, onSlider(parameter)]),
  );
  return fc
    .record({ ...numbers, model: fc.constantFrom(...models) })
    .map((values) => ({ ...DEFAULTS, ...values }));
}

export function solvableSettings(...models) {
  return anySettings(...(models.length ? models : ['paper', 'extended', 'full'])).filter(
    (settings) => !obstacleTo(settings),
  );
}

export const anyWaveNumber = fc.integer({ min: -200, max: 100 }).map((n) => 10 ** (n / 100));
export const anyFrequency = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -300, max: 200 }).map((n) => 10 ** (n / 100)),
);
