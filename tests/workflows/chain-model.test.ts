import { openAsBlob, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { beforeAll, expect, it } from 'vitest';
import { fileSource } from '../../src/cli/files';
import { chainModel, predict } from '../../src/index';
import { START } from '../../src/settings/start';
import { predictChains } from '../../src/theory/chains/predict';
import { largestGap, predictStudy } from '../../src/workflows/compare/chain-model';
import { controlOf } from '../../src/settings/activity';
import { chainRequestFor } from '../../src/workflows/compare/chain-request';
import { stepsTowards } from '../../src/workflows/compare/steps';
import { readStudyResult } from '../../src/workflows/study/result-file';
import { expectRefusal, gelscope, gelscopeJson, sets } from '../support/cli';
import { fixture, scratchFolder } from '../support/files';

const FILE = 'public/published-study.json.gz';
let study;
beforeAll(async () => {
  study = await readStudyResult(fileSource(FILE));
});

it('follows the published system’s polymers within 0.06 unlinked and 0.2 linked', () => {
  for (const pair of ['AA', 'BB']) {
    const gap = (settings, { means, spectra }) =>
      largestGap(predictChains(chainRequestFor(settings, means)), spectra, [pair]);
    expect(gap(controlOf(study.settings), study.control)).toBeLessThan(0.06);
    expect(gap(study.settings, study.linked)).toBeLessThan(0.2);
  }
});

it('never sees a measured spectrum', () => {
  const blind = ({ means, spectra: { time, shells } }) => ({
    means,
    spectra: { time, shells: shells.map(({ q }) => ({ q })) },
  });
  expect(
    predictStudy({ settings: study.settings, linked: blind(study.linked), control: blind(study.control) }),
  ).toEqual(predictStudy(study));
});

it('warns that it describes a box at rest, if the study’s was strained', () => {
  const { linked, control } = predictStudy({ ...study, settings: { ...study.settings, protocol: 'ramp' } });
  for (const { warnings } of [linked, control]) expect(warnings.join()).toMatch(/held at a stretch/);
  expect(predictStudy(study).linked.warnings.join()).not.toMatch(/held at/);
});

it('goes from the bare spectrum to the data, and the network is the largest step in a gel', () => {
  const { means, spectra } = study.linked;
  const { q } = spectra.shells.find((shell) => shell.q > 1);
  const steps = stepsTowards(chainRequestFor(study.settings, means), spectra, 'AA', q);
  expect(steps.map(({ ingredient }) => ingredient)).toEqual([
    'bare',
    'modes',
    'stiffness',
    'inertia',
    'network',
    'breaking',
  ]);
  expect(steps[0].decay[40]).toBeCloseTo(Math.exp((-q * q * spectra.time[40]) / 40), 9);
  expect(new Set(steps.map(({ decay }) => decay[40])).size).toBe(6);
  for (const { gapOverall } of steps.slice(0, 4)) expect(gapOverall).toBeGreaterThan(3 * steps[4].gapOverall);
});

it('is the same from the command line and the library, at the study’s own shells and lags', async () => {
  const [printed] = await gelscopeJson('predict', '--from', FILE);
  const { shells, time } = study.linked.spectra;
  expect([printed.q, printed.time]).toEqual([shells.map(({ q }) => q), time]);
  for (const pair of ['AA', 'BB', 'XX'])
    expect(printed.control[pair].map((row) => [row.length, row[0]])).toEqual(
      shells.map(() => [time.length, 1]),
    );
  expect(printed).toEqual(JSON.parse(JSON.stringify(await predict(await openAsBlob(FILE)))));
  expect(chainModel(study.settings, { q: printed.q, time, run: study.linked }).XX).toEqual(printed.linked.XX);
  expect([printed.linked.shares, chainModel(START, { q: [1], time: [1] }).shares]).toEqual(['run', 'theory']);
  expect(() => chainModel(START, { q: [0], time: [1] })).toThrow(/Each q must be/);
  await expectRefusal(['predict', '--from', fixture('stored/presets-1.json')], /not a Gelscope study result/);
});

it('is in the exported arrays', async () => {
  const [ofStudy, ofTheory] = ['study.npz', 'theory.npz'].map((name) => join(scratchFolder(), name));
  await gelscope('export', 'study', ofStudy, '--from', fixture('stored/study-1.json.gz'));
  await gelscope('export', 'theory', ofTheory, ...sets(START));
  expect(Object.keys(unzipSync(readFileSync(ofStudy)))).toContain('chains.control.XX.npy');
  expect(Object.keys(unzipSync(readFileSync(ofTheory))).filter((name) => name.startsWith('chains'))).toEqual([
    'chains.AA.npy',
    'chains.BB.npy',
    'chains.XX.npy',
  ]);
});
