import { beforeAll, describe, expect, it } from 'vitest';
import { errorsFor, errorsForDifference } from '../../src/analysis/scatter';
import { throughWindow } from '../../src/analysis/spectra';
import { createSettings } from '../../src/settings/validate';
import { activeStress } from '../../src/workflows/mechanics/active-stress';
import { targetFromSpectra } from '../../src/workflows/fit/simulated-target';
import { combineResults } from '../../src/workflows/run/combine';
import { OBSERVABLES } from '../../src/workflows/run/observables/list';
import { Run } from '../../src/workflows/run/run';
import { errorNote } from '../../src/workflows/study/error-note';
import { workersFor } from '../../src/workflows/study/replicas';
import { readStudyResult, writeStudyResult } from '../../src/workflows/study/result-file';
import { fromStoredState, toStoredState } from '../../src/workflows/study/state-file';
import { checkStudy } from '../../src/workflows/study/study';
import { expectAllNear, expectNear } from '../support/checks';
import { sourceOf } from '../support/files';
import { finished, localStudy } from '../support/local-study';

const TINY = { chainsA: 2, chainsB: 2, chainLength: 10, linkers: 12, box: 10, shells: 2, vectorsPerShell: 4 };
const MOTORS = { kinetics: 'equilibrium', epsilon: 2, muA: 2, muB: 2, stepChance: 0.2, drive: 2 };
/** A turn ends at step 10,000, in the midst of the measuring. */
const STAGES = { equilibrate: 300, settle: 9000, measure: 2000, replicas: 3 };
const settings = createSettings({
  ...TINY,
  ...MOTORS,
  ...STAGES,
  measureStress: true,
  measureCurrents: true,
});
const SEEDS = [1, 2_654_435_770, 1_013_904_243];

const resultOf = async (origin, runners) => (await finished(origin, runners)).result();
const separately = (own) => Promise.all(SEEDS.map((seed) => resultOf({ ...own, seed, replicas: 1 })));
const runsOf = ({ linked, control }) => ({ linked, control });
const average = (values) => values.reduce((a, b) => a + b) / values.length;
const squares = (values) => values.reduce((total, x) => total + (x - average(values)) ** 2, 0);

function expectScatter(value, error, values) {
  const scale = Math.max(...values.map(Math.abs));
  expect(squares(values)).toBeGreaterThan(0);
  expectAllNear([value, error], [average(values), Math.sqrt(squares(values) / 6)], 0, 1e-9 * scale);
}

let result, state, singles;
beforeAll(async () => {
  const study = await finished(settings);
  [result, state] = [await study.result(), await study.state()];
  singles = await separately(settings);
});

describe('a study of three replicas', () => {
  it('has the means and the scatter of its seeds, run one by one', () => {
    for (const name of ['linked', 'control']) {
      const [run, each] = [result[name], singles.map((single) => single[name])];
      const check = (pick) =>
        expectScatter(
          ...pick(run),
          each.map((own) => pick(own)[0]),
        );
      const at = (n, { value, error }) => [value[n], error[n]];
      check(({ means }) => Object.values(means.linkers.free));
      check(({ means }) => Object.values(means.temperature));
      check(({ spectra }) => at(5, spectra.shells[1].pairs.AX.F));
      check(({ motion: { species } }) => [species.X.msd[9], species.X.msdError[9]]);
      check(({ rheology }) => [rheology.G[3], rheology.GError[3]]);
      check(({ rheology }) => [rheology.pressure, rheology.pressureError]);
      check(({ activity }) => Object.values(activity.pressure));
      check(({ currents }) => at(4, currents.shells[1].transverse.total.correlation));
      check(({ currents }) => at(4, currents.shells[0].longitudinal.AB.spectrum));
      expect([run.replicas, run.history, run.structure.network]).toEqual([
        3,
        each[0].history,
        each[0].structure.network,
      ]);
    }
    expect(result.pictures).toEqual(singles[0].pictures);
  });

  it('takes S and the half-width from the mean F, in one window', () => {
    const { spectra } = result.linked;
    const { window, pairs } = spectra.shells[1];
    const transform = throughWindow(spectra, window);
    const each = singles.map(({ linked }) => linked.spectra.shells[1].pairs.XX.F.value);
    expectScatter(
      pairs.XX.S.value[2],
      pairs.XX.S.error[2],
      each.map((F) => transform(F).spectrum[2]),
    );
    const widthOf = (some) => transform(some[0].map((_, n) => average(some.map((F) => F[n])))).halfWidth;
    const without = each.map((_, n) => widthOf(each.toSpliced(n, 1)));
    const { value, error } = pairs.XX.halfWidth;
    expectAllNear([value, error], [widthOf(each), Math.sqrt((2 * squares(without)) / 3)], 1e-9);
  });

  it('pools ratios, also where a replica has none', () => {
    const [first, second] = singles.map(({ linked }) => linked);
    const idle = {
      ...second.activity,
      boundEnds: 0,
      motors: { ...second.activity.motors, speed: { value: NaN } },
    };
    expectNear(
      OBSERVABLES.activity.combine([first.activity, idle]).motors.speed.value,
      first.activity.motors.speed.value,
      1e-12,
    );
    const unbroken = { ...first.means, meanLinkLifetime: NaN };
    expectNear(
      OBSERVABLES.means.combine([first.means, unbroken]).meanLinkLifetime,
      2 * first.means.meanLinkLifetime,
      1e-6,
    );
  });

  it.each([1, 3])('is the same on %i runners as on two', async (runners) => {
    const study = await finished(settings, runners);
    expect(await study.result()).toEqual(result);
    expect(await study.progress()).toEqual({ stage: 'done', steps: 11_300, total: 11_300 });
  });

  it('continues bit for bit from its checkpoints, whatever each replica was doing', async () => {
    let origin = settings;
    for (const [steps, runners] of [
      [100, 1],
      [250, 2],
      [4000, 3],
      [10_500, 2],
    ]) {
      const study = localStudy(origin, runners);
      const running = study.run();
      while ((await study.progress()).steps < steps) await new Promise((resolve) => setImmediate(resolve));
      // It is saved while it runs, as checkpoints are.
      origin = fromStoredState(toStoredState(await study.state()));
      await study.pause();
      await running;
    }
    expect(runsOf(await resultOf(origin))).toEqual(runsOf(result));
  });

  it('can be reached from a finished study with fewer replicas and fewer steps', async () => {
    const short = await (await finished({ ...settings, replicas: 2, measure: 1000 })).state();
    const grown = await resultOf({ ...short, settings });
    expect(runsOf(grown)).toEqual(runsOf(result));
  });

  it('lets no point rule a fit because its replicas happen to agree', () => {
    const spectra = structuredClone(result.linked.spectra);
    const { error } = spectra.shells[0].pairs.AA.S;
    error.fill(1)[3] = 1e-5;
    const { curves } = targetFromSpectra({ spectra }, { ...settings, pair: 'AA' });
    expectAllNear(curves[0].error.slice(2, 5), [1, 0.1, 1], 1e-9);
  });

  it('is stored whole, and says where its errors come from', async () => {
    const read = await readStudyResult(sourceOf(writeStudyResult(result)));
    const { replicas, spectra, rheology, activity, currents } = read.control;
    expect([replicas, ...[spectra, rheology, activity, currents].map((part) => part.replicas)]).toEqual(
      Array(5).fill(3),
    );
    expect(errorNote(read)).toMatch(/means of 3 replicas.*50 %.* 4\.5 of them/);
    expect(errorNote(singles[0])).toMatch(/blocks of one run/);
    const stored = toStoredState(state);
    expect(() => fromStoredState({ ...stored, settings: { ...stored.settings, replicas: 2 } })).toThrow(
      /more replicas/,
    );
  });
});

it('combines replicas that have got to different steps, over the lags that all have', () => {
  const [long, short, bare] = [3000, 1000, 0].map((steps, seed) => {
    const run = new Run({ ...settings, seed });
    run.advance(steps);
    return run.result();
  });
  const { replicas, spectra, motion, rheology } = combineResults([long, short, bare]);
  expect([replicas, spectra.time, rheology.time]).toEqual([2, short.spectra.time, short.rheology.time]);
  expect(motion.species.A.msd).toHaveLength(short.motion.time.length);
  expect(combineResults([long, bare])).toBe(long);
});

it('averages stress curves and directed spectra', async () => {
  const held = createSettings({
    ...TINY,
    ...STAGES,
    settle: 0,
    box: 14,
    protocol: 'step',
    strain: 0.1,
    strainRate: 0.05,
  });
  const { linked } = await resultOf(held, 1);
  const each = (await separately(held)).map((single) => single.linked);
  const last = linked.curve.time.length - 1;
  expectScatter(
    linked.curve.stress[last],
    linked.curve.stressError[last],
    each.map(({ curve }) => curve.stress[last]),
  );
  const F = ({ directed }) => directed.across.shells[0].pairs.AA.F;
  expectScatter(
    F(linked).value[3],
    F(linked).error[3],
    each.map((own) => F(own).value[3]),
  );
});

it('gives long-lived links a larger error than the blocks of one run do', async () => {
  const lasting = createSettings({
    ...TINY,
    linkers: 40,
    equilibrate: 0,
    settle: 10_000,
    measure: 5000,
    unbind: 0,
  });
  const each = await separately(lasting);
  const size = ({ linked }) => Math.hypot(...Object.values(linked.means.linkers).map(({ error }) => error));
  // Even the mean of three is less certain than one run claims to be.
  expect(size(await resultOf({ ...lasting, replicas: 3 }))).toBeGreaterThan(Math.max(...each.map(size)));
});

it('names the replica that fails, and refuses more than memory holds', async () => {
  await expect(finished({ ...settings, timestep: 0.05, kinetics: 'reacter', stepChance: 0 })).rejects.toThrow(
    /replica \d: .*blew up/,
  );
  const large = createSettings({ chainsA: 2000, chainsB: 2000, box: 200, replicas: 64 });
  expect(() => checkStudy(large)).toThrow(/64 replicas would keep about .* GB.*Use at most \d+/);
  expect([workersFor(settings, 16), workersFor(settings, 4), workersFor(large, 64) < 64]).toEqual([
    6,
    4,
    true,
  ]);
});

it('asks for more standard errors when they come from few replicas', () => {
  // Tabulated quantiles of Student's t at 97.5 %, where the normal one is 1.959964.
  const thresholds = [2, 3, 4, 5, 11, undefined].map((replicas) => errorsFor(1.959964, { replicas }));
  expectAllNear(thresholds, [12.706, 4.303, 3.182, 2.776, 2.228, 1.96], 2e-4);
  const ofFour = (...errors) =>
    errorsForDifference(
      1.959964,
      errors.map((error) => ({ error, replicas: 4 })),
    );
  expectAllNear([ofFour(1, 1), ofFour(1, 0)], [2.447, 3.182], 2e-4);
  const verdictOf = (replicas) =>
    activeStress(...[0, 5].map((value) => ({ pressure: { value, error: 1 }, replicas }))).verdict;
  expect([verdictOf(undefined), verdictOf(4)]).toEqual(['contractile', 'unresolved']);
});
