// Each figure that a lesson quotes, from the state that the lesson sets.
import { expect, it } from 'vitest';
import { LESSONS, lessonSettings } from '../../src/app/lessons/lessons';
import { fileSource } from '../../src/cli/files';
import { indexOfNearest, mean, range } from '../../src/numerics/arrays';
import { DEFAULTS } from '../../src/settings/settings';
import { createSettings } from '../../src/settings/validate';
import { theoryFromSimulation } from '../../src/workflows/compare/mapping';
import { readStudyResult } from '../../src/workflows/study/result-file';
import { Run } from '../../src/workflows/run/run';
import { predict } from '../../src/theory/predict';
import { halfWidth } from '../../src/theory/response';
import { summarise } from '../../src/theory/summary';
import { expectNear } from '../support/checks';

const stateOf = (lesson, change = {}) => createSettings({ ...lessonSettings(lesson, DEFAULTS), ...change });
const response = (settings, system, k = settings.k) => predict({ settings, system }).at(k);

/** The lesson must say the value, rounded as given. */
function expectQuoted(lesson, value, digits) {
  const { setting, explanation } = LESSONS[lesson];
  expect(`${setting} ${explanation}`.match(/\d+(\.\d+)?/g)).toContain(
    String(Number(value.toPrecision(digits))),
  );
}

it('what S(k,ω) shows', () => {
  const [before, after] = [stateOf('spectrum').k, 1].map((k) => response(stateOf('spectrum'), 'bare', k));
  for (const state of [before, after]) expectQuoted('spectrum', halfWidth(state, 'XX'), 3);
  expectNear(before.spectrum('XX', 0) / after.spectrum('XX', 0), 4, 1e-9);
  expectNear(before.correlation('XX', 0), after.correlation('XX', 0), 1e-12);
});

it('what cross-linking does to it', () => {
  const [bare, repulsion, linked] = ['bare', 'repulsion', 'linked'].map((system) =>
    halfWidth(response(stateOf('linking'), system), 'AA'),
  );
  for (const width of [bare, repulsion, linked]) expectQuoted('linking', width, 2);
  expectNear(linked / bare, 100, 20);
});

it('collapse', () => {
  const { vMin, bands } = summarise(stateOf('collapse', { v: 1.45 })).solution;
  expectQuoted('collapse', vMin, 4);
  expectQuoted('collapse', bands[0].to, 3);
  expect(bands[0].from).toBe(0);
  const [near, far] = [1.5, 2].map((v) =>
    response(stateOf('collapse', { v }), 'linked', 0.01).spectrum('AA', 0.001),
  );
  expect(near / far).toBeGreaterThan(20);
});

it('gelation', () => {
  const bridges = range(5).map((n) => {
    const run = new Run(stateOf('gelation', { seed: n + 1, discard: 1e9 }));
    while (run.gelStep === undefined && run.step < 50_000) run.advance(500);
    return run.averages.result('structure').network.bridges;
  });
  const { chainsA, chainsB, linkers } = stateOf('gelation');
  for (const count of [chainsA + chainsB, linkers]) expectQuoted('gelation', count, 3);
  expectNear(mean(bridges) / linkers, 1 / 5, 0.05);
  expectNear(mean(bridges) / (chainsA + chainsB), 1, 0.3);
});

it('a window fakes a line width', () => {
  for (const [window, floor] of [
    [100, 0.38],
    [400, 0.095],
  ]) {
    const run = new Run(stateOf('window', { window, shells: 2 }));
    run.advance(10_000);
    const [{ q, pairs }] = run.averages.result('spectra').shells;
    expectQuoted('window', floor, 2);
    expectNear(pairs.AA.halfWidth.value / floor, 1, 0.03);
    expect(pairs.AA.halfWidth.resolved).toBe(false);
    expectQuoted('window', (q * q) / 40, 1);
  }
});

it('where theory and simulation part', async () => {
  const { settings, linked, control } = await readStudyResult(fileSource('public/published-study.json.gz'));
  const state = stateOf('limits');
  expect(state).toMatchObject(theoryFromSimulation(settings, 1));
  const { time, shells } = linked.spectra;
  const shell = indexOfNearest(
    shells.map(({ q }) => q),
    state.k,
  );
  const halving = (values) => time[values.findIndex((value) => value < values[0] / 2)];
  const inTheory = (system, v = state.v) =>
    halving(time.map((t) => response({ ...state, v }, system, shells[shell].q).correlation('AA', t)));
  expectQuoted('limits', shells[shell].q, 3);
  for (const { spectra } of [linked, control])
    expectQuoted('limits', halving(spectra.shells[shell].pairs.AA.F.value), 2);
  expectQuoted('limits', inTheory('bare'), 2);
  expect(inTheory('linked')).toBeLessThan(0.5);
  expect(inTheory('linked', 1.0001 * summarise(state).solution.vMin)).toBeLessThan(2);
});
