import { expect, it, vi } from 'vitest';
import { createSettings } from '../../src/settings/validate';
import { Run } from '../../src/workflows/run/run';
import { checkStudy } from '../../src/workflows/study/study';

const settings = createSettings({ chainsA: 2, chainsB: 2, linkers: 60, box: 14, shells: 3 });
const LONG_WINDOW = { window: 2000, shells: 50, vectorsPerShell: 200, qMax: 20 };
const REFUSALS = [
  [{ ...LONG_WINDOW, correlator: 'window' }, /2000 lags are over the limit/],
  [{ ...LONG_WINDOW, convention: 'dynasor' }, /2000 lags are over the limit/],
  [{ qMax: 0.1 }, /qMax must be from/],
  [{ linkerSize: 3 }, /do not fit the box/],
];

function expectUntouchedBy(refuse) {
  const [run, twin] = [new Run(settings), new Run(settings)];
  for (const each of [run, twin]) each.advance(777);
  refuse(run);
  expect([run.settings, run.simulation.settings]).toEqual([settings, settings]);
  for (const each of [run, twin]) each.advance(777);
  expect(run.result()).toEqual(twin.result());
  for (const each of [run, twin]) each.restartAverages();
  for (const each of [run, twin]) each.advance(100);
  expect(run.simulation.snapshot()).toEqual(twin.simulation.snapshot());
  expect(run.status()).toEqual(twin.status());
}

it.each(REFUSALS)('a run that refuses %j goes on like its untouched twin', (values, cause) => {
  expectUntouchedBy((run) => expect(() => run.update({ ...settings, bending: 3, ...values })).toThrow(cause));
});

it.each([
  ['there is no memory for new averages', () => [WebAssembly, 'Instance']],
  ['the simulation fails to take it', (run) => [run.simulation, 'update']],
])('an update changes nothing if %s', (_name, target) => {
  expectUntouchedBy((run) => {
    const failing = vi.spyOn(...target(run)).mockImplementation(function () {
      throw new Error('It failed.');
    });
    expect(() => run.update({ ...settings, bending: 3 })).toThrow('It failed.');
    failing.mockRestore();
  });
});

it.each(REFUSALS)('a study and a new run refuse %j before they build anything', (values, cause) => {
  const onProgress = vi.fn();
  expect(() => checkStudy({ ...settings, ...values })).toThrow(cause);
  expect(() => new Run({ ...settings, ...values }, { onProgress })).toThrow(cause);
  expect(onProgress).not.toHaveBeenCalled();
});

it('judges a run that starts from a configuration by that one’s box', () => {
  const from = new Run(settings).simulation.snapshot();
  expect(() => new Run({ ...settings, box: 100, qMax: 0.1 }, { from })).toThrow(/qMax must be from/);
  expect(new Run({ ...settings, chainsA: 5000 }, { from }).simulation.engine.particles).toBe(280);
});
