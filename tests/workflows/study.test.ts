import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeAll, expect, it } from 'vitest';
import { pack } from '../../src/formats/packed';
import { createSettings } from '../../src/settings/validate';
import { readStudyResult, writeStudyResult } from '../../src/workflows/study/result-file';
import { Run } from '../../src/workflows/run/run';
import { readStudyState, toStoredState, writeStudyState } from '../../src/workflows/study/state-file';
import { expectAllNear } from '../support/checks';
import { sourceOf } from '../support/files';
import { finished, localStudy, SHORT_STUDY } from '../support/local-study';

const settings = createSettings(SHORT_STUDY);
let result, state;
beforeAll(async () => {
  const study = await finished(settings);
  [result, state] = [await study.result(), await study.state()];
});

it('forks a linked run and a control, and averages both over the measuring stage', () => {
  const { linked, control } = result;
  expect(linked.history[0]).toEqual(control.history[0]);
  expect(linked.report.bindings).toBeGreaterThan(40);
  expect(control.report.bindings).toBe(0);
  for (const run of [linked, control]) expect([run.means.from, run.means.to]).toEqual([6000, 18_000]);
  expect(linked.means.persistence.mean).toBeLessThan(control.means.persistence.mean - 1);
  expect(linked.structure.lifetimes.reduce((a, b) => a + b)).toBe(state.runs[0].simulation.unbindings);
});

it.each([500, 5000, 13_000])('continues bit for bit from a file saved after step %i', async (step) => {
  const first = localStudy(settings);
  const running = first.run();
  while ((await first.progress()).steps < step) await new Promise((resolve) => setImmediate(resolve));
  await first.pause();
  await running;
  expect((await first.progress()).stage).not.toBe('done');
  const resumed = await finished(await readStudyState(sourceOf(writeStudyState(await first.state()))));
  const { linked, control } = await resumed.result();
  expect({ linked, control }).toEqual({ linked: result.linked, control: result.control });
});

it.each([
  { kinetics: 'equilibrium', epsilon: 1, muA: 1, muB: 1, linkers: 33 },
  { convention: 'dynasor', window: 20, attemptEvery: 1 },
])('a run restored at any step continues bit for bit with %j', (values) => {
  const steady = new Run({ ...settings, ...values });
  let broken = new Run(steady.settings);
  for (const steps of [1, 37, 162, 1301, 499, 2000]) {
    steady.advance(steps);
    broken.advance(steps);
    broken = new Run(steady.settings, { saved: structuredClone(broken.state()) });
  }
  expect(broken.simulation.snapshot()).toEqual(steady.simulation.snapshot());
  expect(broken.result()).toEqual(steady.result());
});

it('reads back its results, to the six digits that it writes', async () => {
  const read = await readStudyResult(sourceOf(gzipSync(writeStudyResult(result))));
  expect(read.settings).toEqual(settings);
  expect(read.linked.spectra.time).toEqual(result.linked.spectra.time);
  expect(read.linked.spectra.shells[2].pairs.AB.halfWidth.value).toBeNaN();
  expectAllNear(
    read.control.spectra.shells[2].pairs.AX.S.value,
    result.control.spectra.shells[2].pairs.AX.S.value,
    5e-6,
  );
  expectAllNear(read.pictures.linked.positions, result.pictures.linked.positions, 0, 63);
});

it('refuses damaged, foreign and newer saved runs by name', async () => {
  const bytes = writeStudyState(state);
  const stored = toStoredState(state);
  const read = (content) => readStudyState(sourceOf(content, { name: 'my.gelrun' }));
  await expect(read(bytes.with(5000, bytes[5000] ^ 16))).rejects.toThrow(/^my.gelrun: .*damaged/);
  await expect(read(bytes.subarray(0, 9000))).rejects.toThrow(/cut short/);
  await expect(read(gunzipSync(bytes).subarray(0, 900_000))).rejects.toThrow(/damaged/);
  await expect(read(writeStudyResult(result))).rejects.toThrow(/not a saved Gelscope run/);
  await expect(read(pack({ ...stored, format: 2 }))).rejects.toThrow(/newer Gelscope/);
  await expect(read(pack({ ...stored, runs: [{}] }))).rejects.toThrow(/damaged at “runs.0.simulation”/);
  await expect(read(pack({ ...stored, settings: { ...stored.settings, linkers: 5 } }))).rejects.toThrow(
    /do not match its settings/,
  );
});

it('stops with the cause when a run blows up, and refuses a study without reactions', async () => {
  await expect(finished({ ...settings, timestep: 0.05 })).rejects.toThrow(/blew up/);
  expect(() => localStudy({ ...settings, kinetics: 'off' })).toThrow(/kinetics must not be off/);
});
