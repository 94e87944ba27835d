// Each claim that a lesson makes, from the state that the lesson sets.
import { expect, it } from 'vitest';
import { peakFigure, peakFrequencies } from '../../src/app/lessons/figures';
import { fileSource } from '../../src/cli/files';
import { indexOfNearest, logSpace } from '../../src/numerics/arrays';
import { compositionOf } from '../../src/settings/mixture';
import { durationFor, lengthFor } from '../../src/theory/patch/scales';
import { predict } from '../../src/theory/predict';
import { halfWidth } from '../../src/theory/response';
import { summarise } from '../../src/theory/summary';
import { chainCurves } from '../../src/workflows/compare/chain-model';
import { chainRequestFor } from '../../src/workflows/compare/chain-request';
import { theoryFromSimulation } from '../../src/workflows/compare/mapping';
import { readStudyResult } from '../../src/workflows/study/result-file';
import { expectNear } from '../support/checks';
import { expectAnswer, expectQuoted, SIMULATED_CLAIMS, startOf } from '../support/lesson-claims';

it('the lesson spectrum is true, and its bars end on the curves', () => {
  const settings = startOf('spectrum');
  const [long, short] = [settings.k, 2 * settings.k].map((k) =>
    predict({ settings, system: settings.system }).at(k),
  );
  expectNear(short.correlation('XX', 1), long.correlation('XX', 4), 1e-12);
  // The patch must not zoom or change its clock, which would hide that the ripple is shorter and faster.
  const [length, duration] = [lengthFor(settings.k), durationFor((time) => long.correlation('XX', time))];
  expect(lengthFor(2 * settings.k, length)).toBe(length);
  expect(durationFor((time) => short.correlation('XX', time), duration)).toBe(duration);

  const omega = peakFrequencies(10);
  const [before, now] = [long, short].map((response) => ({
    omega,
    spectrum: omega.map((frequency) => response.spectrum('XX', frequency)),
    halfWidth: halfWidth(response, 'XX'),
  }));
  expectNear(now.halfWidth / before.halfWidth, 4, 1e-6);
  expectAnswer('spectrum', 'It grows four times');

  const { x, y, lines } = peakFigure(now, before);
  expect([x.scale, y.scale]).toEqual(['linear', 'linear']);
  const bars = lines.filter((line) => line.bold);
  [long, short].forEach((response, n) =>
    expectNear(bars[n].y[1], response.spectrum('XX', bars[n].x[1]), 1e-5),
  );
});

it.each(Object.entries(SIMULATED_CLAIMS))('the lesson %s is true', (_, expectClaims) => expectClaims(1));

it('the lesson limits is true', async () => {
  const { settings, linked } = await readStudyResult(fileSource('public/published-study.json.gz'));
  const start = startOf('limits');
  expect(start).toMatchObject(theoryFromSimulation(settings, 1));
  const { chainsA, chainsB, beadsA, linkers } = compositionOf(settings);
  expect((chainsA + chainsB) * beadsA + 2 * linkers).toBe(29_000);

  const { time, shells } = linked.spectra;
  const { q, pairs } =
    shells[
      indexOfNearest(
        shells.map((shell) => shell.q),
        start.k,
      )
    ];
  const halving = (times, values) => times[values.findIndex((value) => value < values[0] / 2)];
  expectQuoted('limits', halving(time, pairs.AA.F.value), 2);

  const fine = [0, ...logSpace(0.01, 100, 400)];
  const inTheory = (v) => {
    const response = predict({ settings: { ...start, v }, system: 'linked' }).at(q);
    return halving(
      fine,
      fine.map((lag) => response.correlation('AA', lag)),
    );
  };
  for (const bound of [0.5, 2]) expectQuoted('limits', bound);
  expect(inTheory(start.v)).toBeLessThan(0.5);
  for (const v of logSpace(1.0001 * summarise(start).solution.vMin, 50, 20))
    expect(inTheory(v)).toBeLessThan(2);
  expectAnswer('limits', 'Much faster');
  expectQuoted(
    'limits',
    halving(fine, chainCurves(chainRequestFor(settings, linked.means), [q], fine).AA[0]),
    1,
  );
});
