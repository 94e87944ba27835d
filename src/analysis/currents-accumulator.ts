import { InputError } from '../base/input-error';
import type { Cell } from '../model/cell';
import { isCrossPair, PAIRS, perPair } from '../model/species';
import { sum } from '../numerics/arrays';
import { tickOf } from '../numerics/schedule';
import { dot, type Vector3 } from '../numerics/vector3';
import type { AnalysisSettings } from '../settings/analysis-parameters';
import { BURST_LAGS, BurstBuffer, isOrigin, withoutPauses } from './burst-buffer';
import { Correlator } from './correlator';
import { CurrentModes } from './current-modes';
import { currentMaker, perCurrentPair, type Current, type CurrentPair, type Currents } from './currents';
import { MODE_SIZE } from './density-modes';
import { fixedWindow, lagsOf } from './lag-buffer';
import type { Shell } from './shells';
import { MAX_WINDOW_MODES, normalisation, type Sampling } from './spectra-accumulator';
import { evenFrequencies, logFrequencies, resolution } from './transform';
import { UnevenBuffer } from './uneven-buffer';

/** A run reports nothing until it has this many lags. */
const FEWEST_BURST_LAGS = 65;

/** From 2/T, half the resolution, to 2/Δt, which takes in the bonds. */
function frequenciesOf(time: readonly number[]): number[] {
  return logFrequencies([0, time[1] / 2, time.at(-1)! / 4]);
}

/** A window keeps three currents for each vector and lag. */
export function checkCurrentsWindow(window: number, shells: readonly Shell[]): void {
  const vectors = sum(shells.map((shell) => shell.indices.length));
  if (3 * vectors * window > MAX_WINDOW_MODES)
    throw new InputError(
      `Three currents times ${vectors} q-vectors times ${window} lags are over the limit of 8 million.`,
    );
}

/**
 * Turns positions and velocities into the currents' correlations and spectra. A run gives them in bursts.
 * Frames are all correlated in a fixed window, since multiple-tau lags would alias whatever rings.
 */
export class CurrentsAccumulator {
  readonly correlator: Correlator;
  private readonly modes: CurrentModes;

  constructor(
    private readonly settings: Pick<AnalysisSettings, 'convention' | 'window'>,
    private readonly sampling: Sampling & { cell: Cell },
  ) {
    const { cell, shells, counts, bursts, schedule } = sampling;
    this.modes = new CurrentModes(cell, shells, counts);
    const { groups } = this.modes;
    const buffer = bursts ? new BurstBuffer(MODE_SIZE * sum(groups)) : undefined;
    this.correlator = new Correlator(fixedWindow(settings.window), groups, schedule, buffer);
  }

  add(sample: number, positions: Int32Array, velocities: Float32Array): void {
    const modes = this.modes.compute(positions, velocities);
    if (this.sampling.bursts) this.correlator.add(sample, modes, isOrigin(sample), withoutPauses(sample));
    else this.correlator.add(sample, modes, true);
  }

  /** `interval` is the time between samples, and `thermal` is kT/m of each species. */
  result(lastSample: number, interval: number, thermal: Vector3): Currents | undefined {
    const { convention } = this.settings;
    const { shells, counts, bursts, schedule, flat } = this.sampling;
    const lags = this.reportedLags(lastSample);
    if (!lags) return undefined;
    const time = lags.map((lag) => lag * interval);
    const window = time.at(-1)!;
    const taper = bursts || schedule ? 'adaptive' : convention === 'dynasor' ? 'none' : 'fixed';
    const omega = taper === 'adaptive' ? frequenciesOf(time) : evenFrequencies(time);
    const toCurrent = currentMaker({ time, omega, taper });
    const { whole, without } = this.correlator.replicas();
    const { width } = this.correlator.sums;
    const currentsOf = (group: number, modes: number): Record<CurrentPair, Current> =>
      perCurrentPair((pair) => {
        const shares = this.sharesOf(pair);
        const replicas = [whole, ...without].map((means) => {
          const correlation = new Float64Array(lags.length);
          shares.forEach((share, column) => {
            for (let row = 0; share && row < lags.length; row++)
              correlation[row] += (share / modes) * means[row * width + PAIRS.length * group + column];
          });
          return correlation;
        });
        return toCurrent(replicas);
      });
    // A plane has one direction across q, though Dynasor divides by two there as well.
    const across = flat && convention === 'species' ? 1 : 2;
    const ideal = counts.map((count, n) => count * thermal[n]) as Vector3;
    return {
      convention,
      taper,
      duration: (schedule ? tickOf(schedule, lastSample) : lastSample) * interval,
      time,
      omega,
      resolution: resolution(taper, window),
      weights: perPair((pair, n) => {
        const own = this.sharesOf(pair)[n];
        return own && this.sharesOf('total')[n] / own;
      }),
      equipartition: perCurrentPair((pair) => dot(this.sharesOf(pair).slice(0, 3) as Vector3, ideal)),
      shells: shells.map(({ q, indices: { length } }, n) => ({
        q,
        vectors: length,
        longitudinal: currentsOf(2 * n, length),
        transverse: currentsOf(2 * n + 1, across * length),
      })),
    };
  }

  /** The factor on each of the six pairs' sums. */
  private sharesOf(wanted: CurrentPair): number[] {
    const { sampling } = this;
    const { convention } = this.settings;
    const particles = (convention === 'dynasor' && sampling.particles) || sum(sampling.counts);
    return PAIRS.map((pair) => {
      if (wanted === 'total') return (isCrossPair(pair) ? 2 : 1) / particles;
      return pair === wanted ? normalisation(pair, convention, sampling) : 0;
    });
  }

  private reportedLags(lastSample: number): number[] | undefined {
    const { buffer, sums } = this.correlator;
    const { window } = this.settings;
    if (buffer instanceof UnevenBuffer) return buffer.reportedLags()?.slice(0, window + 1);
    if (!this.sampling.bursts)
      return lastSample < 2 ? undefined : lagsOf(fixedWindow(Math.min(window, lastSample)));
    const rows = sums.filledRows();
    return rows < FEWEST_BURST_LAGS ? undefined : BURST_LAGS.slice(0, rows);
  }
}
