// The chain model beside a run's own results.
import type { Spectra } from '../../analysis/spectra';
import { InputError } from '../../base/input-error';
import { perSpecies, type Pair, type Species } from '../../model/species';
import { mean } from '../../numerics/arrays';
import { chainInputsFor, predictChains } from '../../theory/chains/predict';
import { predictsLinks, type ChainRequest } from '../../theory/chains/request';
import { responseFor, type Prediction } from '../../theory/response';
import { strainedStudyCaveats } from '../mechanics/caveats';
import type { RunResult } from '../run/run';
import type { StudyResult } from '../study/study';
import { controlOf } from '../../settings/activity';
import type { Settings } from '../../settings/settings';
import { chainRequestFor } from './chain-request';

/**
 * The chain model's decays. For the beads n and m of one molecule, F(q,t) ∝ Σ_nm exp(−q²⟨|r_n(t) − r_m(0)|²⟩/6).
 *
 * @example
 * chainModel({ coupled: true }, { q: [0.5, 1], time: [0, 10] }).AA[1][0]; // 1, at q = 1 and t = 0
 */
export interface ChainCurves {
  /** F(q,t)/F(q,0), by q and then by time. */
  AA: number[][];
  BB: number[][];
  XX: number[][];
  /** ⟨Δr²⟩ of a bead of each species, by time. */
  msd: Record<Species, number[]>;
  /** Where the link shares came from, and how long a link in a bridge lasts. */
  shares: 'theory' | 'run';
  linkLifetime: number;
  /** Ways in which the system is outside the model's range. */
  warnings: string[];
}

/** The chain model for a study's two runs, at the study's own shells `q` and lags `time`. */
export interface StudyPrediction {
  q: number[];
  time: number[];
  linked: ChainCurves;
  control: ChainCurves;
}

export function decayOf(
  prediction: Prediction,
  pair: Pair,
  q: number,
  time: readonly number[],
): number[] | undefined {
  const response = responseFor(prediction, pair, q);
  return response && time.map((lag) => response.correlation(pair, lag) / response.correlation(pair, 0));
}

export function chainCurves(
  request: ChainRequest,
  q: readonly number[],
  time: readonly number[],
): ChainCurves {
  const prediction = predictChains(request);
  if (prediction.obstacle) throw new InputError(prediction.obstacle);
  const decays = (pair: Pair): number[][] => q.map((value) => decayOf(prediction, pair, value, time)!);
  return {
    AA: decays('AA'),
    BB: decays('BB'),
    XX: decays('XX'),
    msd: perSpecies((species) => time.map((lag) => prediction.displacement(species, lag))),
    shares: predictsLinks(request.settings) ? 'theory' : 'run',
    linkLifetime: chainInputsFor(request).lifetime,
    warnings: prediction.warnings,
  };
}

/** At the study's own shells and lags. Of its results, only the link counts and their lifetime are read. */
export function predictStudy({ settings, linked, control }: Omit<StudyResult, 'pictures'>): StudyPrediction {
  if (!linked.spectra)
    throw new InputError(
      `This study has no spectra${settings.protocol === 'hand' ? ' yet' : ' (boxes that move give none)'}, so there are no shells and lags to predict.`,
    );
  const [q, time] = [linked.spectra.shells.map((shell) => shell.q), linked.spectra.time];
  const curvesOf = (own: Settings, { means }: RunResult): ChainCurves => {
    const curves = chainCurves(chainRequestFor(own, means), q, time);
    return { ...curves, warnings: [...curves.warnings, ...strainedStudyCaveats(settings)] };
  };
  return { q, time, linked: curvesOf(settings, linked), control: curvesOf(controlOf(settings), control) };
}

/** The q over which a theory is judged. Longer waves need far longer runs, and shorter ones resolve single beads. */
const JUDGED_Q = [0.5, 4] as const;

/**
 * The largest difference in F/F(0) between a theory and the data, in the shells that `isJudged` picks, up to a third
 * of the longest lag. Several pairs are first averaged, which halves the noise of polymers that are alike.
 */
export function largestGap(
  prediction: Prediction,
  { shells, time }: Spectra,
  pairs: readonly Pair[],
  isJudged = (q: number): boolean => q > JUDGED_Q[0] && q < JUDGED_Q[1],
  longest = time.at(-1)! / 3,
): number {
  const lags = time.filter((lag) => lag <= longest);
  const gaps = shells
    .filter(({ q }) => isJudged(q))
    .flatMap((shell) => {
      const misses = pairs.map((pair) => {
        const { F, amplitude } = shell.pairs[pair];
        const theory = decayOf(prediction, pair, shell.q, lags);
        return lags.map((_, n) => (theory?.[n] ?? NaN) - F.value[n] / amplitude);
      });
      return lags.map((_, n) => Math.abs(mean(misses.map((miss) => miss[n]))));
    });
  return gaps.length ? gaps.reduce((a, b) => Math.max(a, b)) : NaN;
}
