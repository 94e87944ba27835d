import { describe, expect, it } from 'vitest';
import { blendedSpectrum } from '../../src/analysis/blended-spectrum';
import { blendedWidths } from '../../src/analysis/blended-widths';
import { leavingEachOut } from '../../src/analysis/scatter';
import { toSpectra } from '../../src/analysis/spectra';
import { contrastBlend } from '../../src/model/contrast';
import { perPair } from '../../src/model/species';
import { range } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { START } from '../../src/settings/start';
import { createSettings } from '../../src/settings/validate';
import { theoryApi } from '../../src/workers/theory-api';
import { expectAllNear } from '../support/checks';

const time = range(200).map((n) => 0.1 * n);
const DECAYS = { AA: [2, 1], BB: [3, 0.1], XX: [1, 4], AB: [0.8, 0.5], AX: [0.3, 2], BX: [-0.2, 1] };
const random = new Random(5);
const runs = range(12).map(() =>
  perPair((pair) => {
    const [height, rate] = DECAYS[pair].map((value) => value * (0.95 + 0.1 * random.uniform()));
    return time.map((t) => height * Math.exp(-rate * t) + 0.01 * (random.uniform() - 0.5));
  }),
);

function spectraOf(all, taper) {
  return toSpectra({ convention: 'species', taper, duration: 100, time }, [{ q: 1, vectors: 6 }], () =>
    perPair((pair) => leavingEachOut(all.map((run) => run[pair]))),
  );
}

describe.each(['adaptive', 'none'])('a contrast of measured spectra, with the taper %s', (taper) => {
  const spectra = spectraOf(runs, taper);
  const [shell] = spectra.shells;

  it('is what weighting each replica first would give, with errors that are no smaller', () => {
    // b = (1, 0, −2) and x = (1/2, 1/4, 1/4), written out.
    const weigh = ({ AA, XX, AX }) => time.map((_, n) => 0.5 * AA[n] + XX[n] - Math.SQRT2 * AX[n]);
    const direct = spectraOf(
      runs.map((run) => ({ ...run, AA: weigh(run) })),
      taper,
    ).shells[0].pairs.AA;
    const blend = contrastBlend([1, 0, -2], [2, 1, 1]);
    const blended = blendedSpectrum(shell, blend);
    expect(blended.amplitude).toBeCloseTo(direct.amplitude, 12);
    for (const name of ['F', 'S']) {
      expectAllNear(blended[name].value, direct[name].value, 1e-12);
      for (const kind of ['error', 'normalisedError'])
        expect(blended[name][kind].filter((bound, n) => !(bound >= direct[name][kind][n]))).toEqual([]);
    }
    expect(blendedWidths(spectra, blend)).toEqual([
      { value: expect.closeTo(direct.halfWidth.value, 10), error: NaN, resolved: true },
    ]);
  });

  it('has one species’ own errors if only that species scatters', () => {
    const { S } = blendedSpectrum(shell, contrastBlend([0, 3, 0], [2, 1, 1]));
    expectAllNear(S.normalisedError, shell.pairs.BB.S.normalisedError, 1e-3);
  });
});

it('opposite lengths show the theory’s A against B, and the chain model’s A alone', () => {
  const settings = createSettings(START);
  const windowing = { convention: 'species', taper: 'adaptive', time, omega: [0, 0.1, 1, 10] };
  const [opposite, AA, AB] = [[1, -1, 0], 'AA', 'AB'].map(
    (shown) => theoryApi.shapes(settings, { settings }, windowing, [{ q: 0.8, window: 16 }], shown)[0],
  );
  const difference = time.map((_, n) => AA.linked.decay[n] - AB.linked.decay[n]);
  expectAllNear(
    opposite.linked.decay,
    difference.map((value) => value / difference[0]),
    1e-9,
  );
  expectAllNear(opposite.chains.decay, AA.chains.decay, 1e-9);
});
