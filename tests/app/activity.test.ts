import { isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { particleColours } from '../../src/app/box/colours';
import { withMotorMarks } from '../../src/app/box/motor-marks';
import { curvesFor } from '../../src/app/compare/shape-figures';
import { PALETTES } from '../../src/app/plots/palette';
import {
  activityRows,
  describeStress,
  speedFigure,
  walkedFigure,
} from '../../src/app/results/activity-figures';
import { timeFigure } from '../../src/app/results/current-figures';
import { LOOKS } from '../../src/app/results/runs';
import { mean } from '../../src/numerics/arrays';
import { motorsClash, motorsOff, motorsOn, withMotorRules } from '../../src/settings/motor-switch';
import { PAPER_SIMULATION, PRESETS } from '../../src/settings/presets';
import { DEFAULTS } from '../../src/settings/settings';
import { createSettings } from '../../src/settings/validate';
import { checkComposition } from '../../src/simulation/limits';
import { RunHost } from '../../src/workers/run-host';
import { Run } from '../../src/workflows/run/run';
import { expectNear } from '../support/checks';

const TINY = { coupled: true, lambda: 2, box: 22, lengthA: 10, lengthB: 15, shells: 3, attemptEvery: 25 };
const MOTORS = createSettings({ ...TINY, epsilon: 7, muA: 7, muB: 7, stepChance: 1, drive: 4 });

const changed = (settings, values) => ({ ...settings, ...withMotorRules(settings, values) });

it('lets no control lead to a run that is refused for its motors', () => {
  for (const coupled of [false, true]) {
    for (const kinetics of ['reacter', 'equilibrium', 'off']) {
      const before = { ...DEFAULTS, coupled, kinetics };
      const on = changed(before, motorsOn(before));
      expect(on).toMatchObject({ stepChance: 1, drive: 8, colour: 'polarity' });
      expect(on.kinetics).not.toBe('off');
      const apart = changed(on, { coupled: false });
      expect(apart).toMatchObject({ stepChance: 1, kinetics: 'equilibrium' });
      const reacter = changed(apart, { kinetics: 'reacter' });
      expect(reacter).toMatchObject({ stepChance: 0, kinetics: 'reacter', colour: 'species' });
      for (const settings of [on, apart, reacter, changed(on, motorsOff(on))]) checkComposition(settings);
    }
  }
  const asked = changed(DEFAULTS, { stepChance: 1 });
  expect(motorsClash(asked)).toBe(true);
  expect(() => checkComposition(asked)).toThrow('Motors need equilibrium kinetics');
});

it('colours each chain from its minus end to its plus end, and motors apart from passive linkers', () => {
  const settings = { ...MOTORS, lengthA: 3, lengthB: 5, motorShare: 0.5 };
  const { teal, axis, A, B, ink } = PALETTES.light;
  const coloured = (colour, own = settings) => {
    const picture = withMotorMarks({ counts: [6, 5, 4] }, own, colour);
    const hex = Buffer.from(particleColours(picture, PALETTES.light)).toString('hex');
    return hex.match(/.{6}/g).map((digits) => `#${digits}`);
  };
  const [polar, passive] = [coloured('polarity'), coloured('species', DEFAULTS).at(-1)];
  expect([...polar.slice(0, 7), polar[8], polar[10]]).toEqual([teal, axis, A, teal, axis, A, teal, axis, A]);
  expect(polar.slice(11)).toEqual([passive, passive, ink, ink]);
  expect(coloured('species').slice(10)).toEqual([B, passive, passive, ink, ink]);
  expect(passive).not.toBe(ink);
});

it('reads the live speed as the averages do, follows the drive, and changes no run', async () => {
  const [host, plain] = [new RunHost(), new Run(MOTORS)];
  host.start(MOTORS, {});
  const speedsOver = async (steps) => {
    for (let done = 0; done < steps; done += 500) await host.runFor(500);
    return speedFigure(host.status().readings).lines[0].y.slice(4 - steps / 500);
  };
  const driven = mean(await speedsOver(12_000));
  plain.advance(12_000);
  expect(isDeepStrictEqual(host.state(), structuredClone(plain.state()))).toBe(true);
  expect(driven).toBeGreaterThan(0.1);
  expectNear(driven / plain.result().activity.motors.speed.value, 1, 0.2);
  host.update({ ...MOTORS, drive: -4 });
  expect(mean(await speedsOver(4000))).toBeLessThan(-0.1);
});

const runOf = (value, isTwin = false) => ({
  look: LOOKS.active,
  isTwin,
  result: { activity: { pressure: { value, error: 0.001 } } },
});

it('calls a stress contractile or extensile only against a passive twin', () => {
  expect(describeStress([runOf(0.01), runOf(0.03, true)])).toMatch(/is contractile: .* lowers .* 0\.02/);
  expect(describeStress([runOf(-0.01), runOf(-0.03, true)])).toMatch(/is extensile: .* raises .* 0\.02/);
  expect(describeStress([runOf(0.01), runOf(0.011, true)])).toMatch(/not resolved/);
  expect(describeStress([runOf(-0.01), runOf(0.03)])).toMatch(
    /pulls on its box.*only against the passive twin/,
  );
  expect(describeStress([runOf(0.001)])).toMatch(/cannot be told from 0/);
  expect(activityRows([runOf(0.01).result.activity]).map(([name]) => name)).toEqual(['Pressure']);
});

it('counts a study’s steps for each motor, and draws none for hot linkers', () => {
  const settings = createSettings({ kinetics: 'equilibrium', linkers: 40, stepChance: 1, motorShare: 0.25 });
  const run = { look: LOOKS.active, settings, result: { history: [{ step: 0 }, { step: 500, walked: 30 }] } };
  expect(walkedFigure([run]).lines[0]).toMatchObject({ x: [0, 0.5], y: [0, 3] });
  expect(walkedFigure([{ ...run, settings: createSettings({ ...TINY, lambda: 6 }) }])).toBeUndefined();
});

it('never draws a theory without links beside a passive twin', () => {
  const chains = { chains: {} };
  const names = (shapes, isTwin) => curvesFor(shapes, [{}, { isTwin }]).map(({ look }) => look.name);
  expect(names([{}, {}], false)).toHaveLength(3);
  expect(names([{}, {}], true)).toEqual(['Cross-linked']);
  expect(names([chains, {}], true)).toEqual(['Cross-linked', 'Chain model']);
  expect(names([chains, chains], true).at(-1)).toBe('Chain model, passive twin');
});

it('leaves neither the motors’ colours nor their tab to a mixture that has none', () => {
  const aster = changed(DEFAULTS, PRESETS.find(({ name }) => name.includes('aster')).values);
  expect(aster).toMatchObject({ colour: 'polarity', results: 'activity' });
  const others = PRESETS.map(({ values }) => values).filter(({ stepChance }) => stepChance === 0);
  expect(others.length).toBeGreaterThan(5);
  for (const values of [...others, PAPER_SIMULATION])
    expect(changed(aster, values)).toMatchObject({
      colour: values.colour ?? 'species',
      results: values.results ?? 'links',
    });
  // Unticking them is an experiment, whose outcome is in that tab.
  expect(changed(aster, motorsOff(aster))).toMatchObject({ colour: 'species', results: 'activity' });
});

it('names the wave number and each run in a figure of currents, since it may be saved alone', () => {
  const run = new Run({ ...MOTORS, measureCurrents: true });
  run.advance(400);
  const { currents } = run.result();
  const runs = [LOOKS.active, LOOKS.twin].map(({ name }) => ({ name, currents }));
  const { q } = currents.shells[1];
  const { y, lines } = timeFigure(runs, 'total', 1.1 * q);
  expectNear(Number(/q = ([\d.]+)/.exec(y.title)?.[1]), q, 0.005);
  expect(lines.map(({ name }) => name)).toEqual([
    'Longitudinal, active run',
    'Transverse, active run',
    'Longitudinal, passive twin',
    'Transverse, passive twin',
    'kT/m',
  ]);
  expect(timeFigure(runs.slice(0, 1), 'total', q).lines[0].name).toBe('Longitudinal');
});

it('marks a change to the system that comes as the currents’ tab closes, but not the tab alone', async () => {
  const host = new RunHost();
  host.start(MOTORS, {});
  await host.runTo(100);
  host.update({ ...MOTORS, measureCurrents: true });
  expect(host.status().lately.changedAt).toBe(0);
  host.update({ ...MOTORS, epsilon: 3 });
  expect(host.status().lately.changedAt).toBe(100);
});
