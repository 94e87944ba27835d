// Currents of a running simulation.
import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { BURST_LAGS, BURST_PERIOD } from '../../src/analysis/burst-buffer';
import { fromDensity, hasDecayed, POLARISATIONS } from '../../src/analysis/currents';
import { applyWeights, transformWeights } from '../../src/analysis/transform';
import { mean, range, sum } from '../../src/numerics/arrays';
import { START } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { Engine } from '../../src/simulation/engine';
import { Run } from '../../src/workflows/run/run';
import { readStudyState, writeStudyState } from '../../src/workflows/study/state-file';
import { expectAllNear, expectNear } from '../support/checks';
import { continuityOf, freeCurrent } from '../support/currents';
import { sourceOf } from '../support/files';
import { TINY } from '../support/systems';

const FEW = { shells: 3, vectorsPerShell: 12, qMax: 2.5, measureCurrents: true };

/** The currents keep their own interval, so this only spares the work on the density. */
const SELDOM = { sampleEvery: 10_000 };

function measured(values, steps) {
  const run = new Run(createSettings({ ...FEW, ...values }));
  run.advance(steps);
  return run;
}

const rms = (values) => Math.sqrt(mean(values.map((value) => value ** 2)));
/** The mean over shells, in which each vector counts once. */
const atZero = ({ shells }, part, pair) =>
  sum(shells.map((shell) => shell.vectors * shell[part][pair].correlation.value[0])) /
  sum(shells.map(({ vectors }) => vectors));

describe('free Langevin particles', () => {
  const [box, damping] = [14, 0.8];
  const system = { chainsA: 40, chainsB: 24, chainLength: 1, linkers: 0, pairEnergy: 0, kinetics: 'off' };
  let currents, spectra, shells;
  beforeAll(() => {
    const run = measured({ ...system, box, damping }, 600_000);
    ({ currents, spectra } = run.result());
    ({ shells } = run.averages.subject);
  }, 120_000);

  it.each(POLARISATIONS)(
    'have the closed form of the %s current, within error bars of the right size',
    (part) => {
      const { time, omega, taper } = currents;
      expect(time).toEqual(BURST_LAGS.map((lag) => lag * 0.02));
      const weights = omega.map((frequency) => transformWeights(time, frequency, taper, time.at(-1)));
      for (const curve of ['correlation', 'spectrum']) {
        const misses = currents.shells.flatMap((shell, n) => {
          const decay = time.map((t) => freeCurrent(shells[n], { box, damping }, part, t));
          const wanted = curve === 'spectrum' ? weights.map((row) => applyWeights(row, decay)) : decay;
          return ['AA', 'BB', 'AB', 'total'].flatMap((pair) => {
            const { value, error } = shell[part][pair][curve];
            return value.map((y, i) => [y - (pair === 'AB' ? 0 : wanted[i]), error[i]]);
          });
        });
        const peak = curve === 'spectrum' ? 2 * damping : 1;
        expect(rms(misses.map(([miss]) => miss)) / peak).toBeLessThan(0.05);
        expectNear(rms(misses.map(([miss, error]) => miss / error)), 1.1, 0.3, curve);
      }
      expect(range(3).every((shell) => hasDecayed(currents, shell))).toBe(true);
    },
  );

  it.each(['AA', 'total'])('have the page’s check curve for %s, to what the two tapers allow', (pair) => {
    const ratios = [1, 2].flatMap((shell) => {
      const { omega, value } = fromDensity(currents, spectra, shell, pair);
      const own = currents.shells[shell].longitudinal[pair].spectrum.value;
      return omega.map((at, n) => own[currents.omega.indexOf(at)] / value[n]);
    });
    expect(ratios.length).toBeGreaterThan(18);
    expect(rms(ratios.map((ratio) => ratio - 1))).toBeLessThan(0.1);
  });

  it('have a longitudinal spectrum of ω²S/q², from the same frames and far from the window’s width', () => {
    const lean = { ...system, box, damping, shells: 2, measureCurrents: false };
    for (const { ratios } of continuityOf(
      measured(lean, 0),
      { every: 10, frames: 3000, window: 300, firstShell: 1 },
      [5, 10],
    ))
      expectAllNear(
        ratios,
        ratios.map(() => 1),
        0.03,
      );
  });
});

it('a gel’s currents start at kT/m, in both conventions', () => {
  // The paper's reactions heat the linkers while the gel forms.
  const gel = { ...TINY, ...SELDOM, kinetics: 'equilibrium', discard: 2000 };
  const { currents } = measured({ ...gel, vectorsPerShell: 24 }, 70_000).result();
  for (const part of POLARISATIONS)
    for (const pair of ['AA', 'BB', 'XX', 'AX', 'total'])
      expectNear(atZero(currents, part, pair), pair === 'AX' ? 0 : 1, 0.08, `${part} ${pair}`);
  const shared = measured({ ...gel, convention: 'dynasor', window: 4 }, 70_000).result().currents;
  for (const [pair, share] of Object.entries({ AA: 0.4, XX: 0.2, AB: 0, total: 1 })) {
    expectNear(shared.equipartition[pair], share, 1e-12);
    expectNear(atZero(shared, 'transverse', pair), share, 0.1 * (share || 0.5), pair);
  }
});

it('hot linkers start at their own temperature, λ/2γ, and the chains near kT/m', () => {
  const hot = createSettings({ ...START, box: 20, kinetics: 'off', gamma: 1, lambda: 6 });
  const { currents } = measured({ ...hot, ...FEW, ...SELDOM, discard: 2000 }, 25_000).result();
  for (const part of POLARISATIONS) {
    expectNear(atZero(currents, part, 'XX'), 3, 0.45, part);
    expectNear(atZero(currents, part, 'AA'), 1, 0.15, part);
  }
  expect(currents.equipartition.XX).toBeCloseTo(1, 12);
});

describe('a run', () => {
  const digest = (state) =>
    JSON.parse(
      JSON.stringify(state, (_, value) =>
        ArrayBuffer.isView(value) ? createHash('sha1').update(value).digest('hex') : value,
      ),
    );

  it('resumes bit for bit from the middle of a burst into the next', async () => {
    const run = measured({ ...TINY, shells: 2, vectorsPerShell: 4, qMax: 1 }, 700);
    const { settings } = run;
    const { runs } = await readStudyState(sourceOf(writeStudyState({ settings, runs: [run.state()] })));
    const resumed = new Run(settings, { saved: runs[0] });
    for (const each of [run, resumed]) each.advance(17_000);
    expect(digest(resumed.state())).toEqual(digest(run.state()));
    expect(resumed.state().averages.others.currents.lastSample).toBeGreaterThan(BURST_PERIOD);
  });

  it('reads no velocities for them while they are off, and is the same run after they have been on', () => {
    const [run, twin] = [0, 1].map(() => measured({ ...TINY, measureCurrents: false }, 0));
    const reads = vi.spyOn(Engine.prototype, 'halfStepVelocities');
    const readsIn = (steps) => {
      reads.mockClear();
      run.advance(steps);
      return reads.mock.calls.filter((call) => call.length > 0).length;
    };
    expect([readsIn(333), run.result().currents, run.state().averages.others]).toEqual([
      0,
      undefined,
      undefined,
    ]);
    run.update({ ...run.settings, measureCurrents: true });
    expect(readsIn(1000)).toBe(250);
    run.update({ ...run.settings, measureCurrents: false });
    expect(readsIn(667)).toBe(0);
    reads.mockRestore();
    twin.advance(2000);
    expect(digest(run.state())).toEqual(digest(twin.state()));
  });
});
