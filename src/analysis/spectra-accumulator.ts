import { sum } from '../numerics/arrays';
import { tickOf, type Schedule } from '../numerics/schedule';
import type { Vector3 } from '../numerics/vector3';
import { InputError } from '../base/input-error';
import { isCrossPair, PAIR_INDICES, PAIRS, perPair, type Pair } from '../model/species';
import { usesFixedWindow, type AnalysisSettings } from '../settings/analysis-parameters';
import { Correlator } from './correlator';
import { DensityModes } from './density-modes';
import { BURST_LEVELS, fixedWindow, lagsOf, multipleTau, reportedLags, type LagScheme } from './lag-buffer';
import type { Shell } from './shells';
import { toSpectra, type Spectra } from './spectra';
import { UnevenBuffer } from './uneven-buffer';

export interface Sampling {
  shells: Shell[];
  /** The numbers of A, B and X particles. */
  counts: Vector3;
  /** All particles, if some are of none of the species. */
  particles?: number;
  /** The time between samples. It is first needed for the result. */
  interval: number;
  /** When samples are taken, in intervals, if not evenly. */
  schedule?: Schedule;
  /** Whether the particles move in a plane. */
  flat?: boolean;
  /** Whether the caller can skip the samples that short lags do not need, as a running simulation can. */
  bursts: boolean;
}

/** A fixed window keeps this many past modes at most, about 400 MB. */
export const MAX_WINDOW_MODES = 8e6;

export function checkWindow(settings: AnalysisSettings, shells: readonly Shell[]): void {
  const vectors = sum(shells.map((shell) => shell.indices.length));
  if (usesFixedWindow(settings) && vectors * settings.window > MAX_WINDOW_MODES)
    throw new InputError(
      `${vectors} q-vectors times ${settings.window} lags are over the limit of 8 million.`,
    );
}

export function lagSchemeFor(settings: AnalysisSettings, bursts: boolean): LagScheme {
  return usesFixedWindow(settings) ? fixedWindow(settings.window) : multipleTau(bursts);
}

/** The factor on a pair's sums, which are the mean of ab and ba. */
export function normalisation(
  pair: Pair,
  convention: AnalysisSettings['convention'],
  { counts, particles = sum(counts) }: Sampling,
): number {
  if (convention === 'dynasor') return (isCrossPair(pair) ? 2 : 1) / particles;
  const [a, b] = PAIR_INDICES[pair];
  return counts[a] && counts[b] ? 1 / Math.sqrt(counts[a] * counts[b]) : 0;
}

/** Turns positions, sample by sample, into F(q,t) and S(q,ω), in memory that does not grow with the run. */
export class SpectraAccumulator {
  readonly scheme: LagScheme;
  readonly correlator: Correlator;
  private readonly modes: DensityModes;

  constructor(
    private readonly settings: AnalysisSettings,
    private readonly sampling: Sampling,
  ) {
    const { shells, counts, bursts } = sampling;
    const indices = shells.flatMap((shell) => shell.indices);
    this.scheme = lagSchemeFor(settings, bursts);
    this.modes = new DensityModes(indices, counts);
    this.correlator = new Correlator(
      this.scheme,
      shells.map((shell) => shell.indices.length),
      sampling.schedule,
    );
  }

  /** Takes fixed-point positions, A first, then B, then X, as the sample with this number. */
  add(sample: number, positions: Int32Array): void {
    this.modes.positions.set(positions);
    this.correlator.add(
      sample,
      this.modes.compute(),
      !this.scheme.bursts || sample % (1 << BURST_LEVELS) === 0,
    );
  }

  /** Undefined until there are enough samples. A fixed window can be cut to fewer lags. */
  result(lastSample: number, window = this.settings.window): Spectra | undefined {
    const { convention } = this.settings;
    const { shells, interval, schedule } = this.sampling;
    const fixed = usesFixedWindow(this.settings);
    const lags = this.reportedLags(lastSample, fixed ? window : undefined);
    if (!lags) return undefined;
    const { whole, without } = this.correlator.replicas();
    const width = PAIRS.length * shells.length;
    return toSpectra(
      {
        convention,
        // Only a taper that shortens with ω suits lags that grow apart.
        taper: schedule || !fixed ? 'adaptive' : convention === 'dynasor' ? 'none' : 'fixed',
        duration: (schedule ? tickOf(schedule, lastSample) : lastSample) * interval,
        time: lags.map((lag) => lag * interval),
      },
      shells.map(({ q, indices }) => ({ q, vectors: indices.length })),
      (shell) =>
        perPair((pair, column) => {
          const scale = normalisation(pair, convention, this.sampling) / shells[shell].indices.length;
          return [whole, ...without].map((means) => {
            const correlation = new Float64Array(lags.length);
            for (let row = 0; row < lags.length; row++)
              correlation[row] = scale * means[row * width + PAIRS.length * shell + column];
            return correlation;
          });
        }),
    );
  }

  private reportedLags(lastSample: number, window?: number): number[] | undefined {
    const { buffer, sums } = this.correlator;
    if (buffer instanceof UnevenBuffer) return buffer.reportedLags()?.slice(0, window && window + 1);
    if (!window) return reportedLags(this.scheme, sums.filledRows(), lastSample);
    return lastSample < window ? undefined : lagsOf(this.scheme).slice(0, window + 1);
  }
}
