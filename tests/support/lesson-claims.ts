// What the simulated lessons claim, measured by doing what each asks of the student.
// The steps are those that a modest computer makes in the time that the lesson names.
import { expect } from 'vitest';
import { bridgesPerChain, measuredPeak, unevenness } from '../../src/app/lessons/figures';
import { TEXTS } from '../../src/app/lessons/texts';
import { lessonStart } from '../../src/app/lessons/visit';
import { indexOfNearest, mean } from '../../src/numerics/arrays';
import { compositionOf } from '../../src/settings/mixture';
import { createSettings } from '../../src/settings/validate';
import { summarise } from '../../src/theory/summary';
import { chainCurves } from '../../src/workflows/compare/chain-model';
import { Run } from '../../src/workflows/run/run';
import { expectNear } from './checks';

export const startOf = (lesson, change = {}) => createSettings({ ...lessonStart(lesson), ...change });

/** The lesson must say the value, rounded as given. */
export function expectQuoted(lesson, value, digits = 3) {
  const { scene, task, explanation } = TEXTS[lesson];
  expect(`${scene} ${task} ${explanation}`.match(/\d+(\.\d+)?/g)).toContain(
    String(Number(value.toPrecision(digits))),
  );
}

export function expectAnswer(lesson, answer) {
  expect(TEXTS[lesson].answers[TEXTS[lesson].right]).toBe(answer);
}

function expectBetween(value, low, high) {
  expect(value).toBeGreaterThan(low);
  expect(value).toBeLessThan(high);
}

/** Moves a slider to a value that the lesson names. */
function move(run, change) {
  for (const value of Object.values(change)) expectQuoted(run.settings.lesson, value);
  run.update({ ...run.settings, ...change });
}

const network = (run) => run.averages.result('structure').network;
const isGel = (run) => network(run).wraps.includes(true);
/** These lessons show no spectra, and sampling them changes nothing in a run. */
const UNSAMPLED = { discard: 1e9 };

function gelation(seed) {
  const run = new Run(startOf('gelation', { seed, ...UNSAMPLED }));
  const { chainsA, chainsB, linkers } = compositionOf(run.settings);
  const chains = chainsA + chainsB;
  for (const count of [chains, linkers]) expectQuoted('gelation', count);
  run.advance(3000);
  expect(run.gelStep).toBeUndefined();
  expect(network(run).clusterSizes[0]).toBeLessThan(chains / 10);

  move(run, { epsilon: 6 });
  run.advance(20_000);
  const atGelPoint = run.history.entries.find(({ step }) => step === run.gelStep);
  expectBetween(bridgesPerChain(atGelPoint, chains), 0.5, 2.5);
  expectAnswer('gelation', 'One or two');
  // The plot counts the linkers that join A to B, which are nearly all the bridges.
  expectNear(run.status().report.linkers.AB / network(run).bridges, 1, 0.05);
  expect(run.history.entries.at(-1).largestCluster).toBeGreaterThan(
    Math.max(atGelPoint.largestCluster, 0.85),
  );

  move(run, { epsilon: 0 });
  run.advance(2000);
  expect(isGel(run)).toBe(false);
}

function linking(seed) {
  const run = new Run(startOf('linking', { seed }));
  const measure = (steps) => {
    run.advance(steps);
    const { time, shells } = run.averages.result('spectra');
    const { q, pairs } = shells.at(-1);
    const lags = [0.5, 30].map((wanted) => indexOfNearest(time, wanted));
    const [early, late] = lags.map((lag) => pairs.AA.F.value[lag] / pairs.AA.amplitude);
    const [model] = chainCurves({ settings: run.settings }, [q], [time[lags[1]]]).AA[0];
    expectNear(time[lags[1]], 30, 2);
    expectBetween(model - late, -0.12, 0.12);
    return { early, late, isGel: isGel(run), wavelength: (2 * Math.PI) / q };
  };
  const liquid = measure(30_000);
  move(run, { epsilon: 9 });
  const gel = measure(50_000);
  expect([liquid.isGel, gel.isGel, Math.round(gel.wavelength)]).toEqual([false, true, 5]);
  expectNear(gel.early, liquid.early, 0.01);
  expectQuoted('linking', 30);
  expectBetween(liquid.late, 0.03, 0.17);
  expectBetween(gel.late, 0.25, 0.42);
  expectAnswer('linking', 'It lasts longer');
}

function pulling(seed) {
  const run = new Run(startOf('pulling', { seed, ...UNSAMPLED }));
  /** The share of the highest stress that is left ten seconds after the pull began, at the lesson's pace. */
  const shareLeft = (strain) => {
    expectQuoted('pulling', strain);
    const from = run.curve.result()?.stress.length ?? 0;
    run.pull(strain);
    for (let second = 0; second < 10; second++) {
      run.advance(2000);
      expect(isGel(run)).toBe(true);
    }
    const stress = run.curve.result().stress.slice(from);
    // The gel pulls back, far harder than the noise of about 0.005.
    expect(Math.max(...stress)).toBeGreaterThan(0.05);
    return mean(stress.slice(-3)) / Math.max(...stress);
  };
  run.advance(8000);
  expectBetween(shareLeft(0.5), -0.1, 0.25);
  expectAnswer('pulling', 'It dies away');
  move(run, { epsilon: 12 });
  expectBetween(shareLeft(1), 0.6, 1);
}

/** The mean S(k) of the four longest ripples at the start, and after each of these changes to it. */
function strengths(seed, changes) {
  const strength = (run, steps) => {
    run.advance(steps);
    return mean(unevenness(run.averages.result('spectra')).slice(0, 4));
  };
  const run = new Run(startOf('collapse', { seed }));
  const before = strength(run, 12_000);
  expect(isGel(run)).toBe(true);
  const after = changes.map((change) => {
    const fork = new Run(run.settings, { saved: structuredClone(run.state()) });
    fork.update({ ...run.settings, ...change });
    return strength(fork, 30_000);
  });
  return [before, ...after];
}

function collapse(seed) {
  const [before, clumped] = strengths(seed, [{ v: 0 }]);
  expectBetween(clumped / before, 2, 10);
  expectAnswer('collapse', 'They gather into clumps');
}

/** What the lesson says of runs that the student does not make. */
export function expectCollapseControls(seed) {
  const unlinking = { epsilon: -20, muA: -20, muB: -20 };
  const [before, clumped, halfway, unlinked] = strengths(seed, [
    { v: 0 },
    { v: 0.8 },
    { v: 0, ...unlinking },
  ]);
  // Chains placed at random give their number of beads at the longest waves, and less at the others.
  expectBetween(unlinked / startOf('collapse').lengthA, 0, 1);
  // Well below the theory's limit, the box has gone only part of the way.
  expect(summarise(startOf('collapse', { v: 0.8 })).solution.vMin).toBeGreaterThan(1);
  expectBetween(halfway / clumped, before / clumped, 0.8);
}

function window(seed) {
  const run = new Run(startOf('window', { seed }));
  for (const [lags, width] of [
    [100, 0.38],
    [400, 0.095],
  ]) {
    move(run, { window: lags });
    run.advance(10_000);
    const spectra = run.averages.result('spectra');
    const { halfWidth, spectrum } = measuredPeak(spectra);
    const [{ window: length, pairs }] = spectra.shells;
    expectNear(length, lags / 20, 1e-9);
    expectQuoted('window', width);
    expectNear(halfWidth / width, 1, 0.03);
    expectNear(halfWidth * length, 1.9, 0.05);
    expectBetween(pairs.AA.F.value.at(-1) / pairs.AA.amplitude, 0.9, 1.1);
    // No true spectrum is negative, so the wiggles are the window's.
    expect(Math.min(...spectrum)).toBeLessThan(0);
  }
  expectAnswer('window', 'A quarter as much');
}

export const SIMULATED_CLAIMS = { gelation, linking, pulling, collapse, window };
