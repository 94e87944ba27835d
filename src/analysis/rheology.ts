// The linear response of a run at rest, from its stress correlation.
// Every error is one standard error, from the blocks of a run or from a study's replicas.
import { logSpace, mean, range } from '../numerics/arrays';
import { jackknifeError } from './block-sums';
import { modulusWeights, runningIntegral } from './moduli';
import { errorsFor, leavingEachOut, withFewestLags, type Replicated } from './scatter';
import { STRESS_LAGS, type StressCorrelation } from './stress-correlation';
import { applyWeights } from './transform';

/**
 * The linear response of a system at rest, from its stress σ in the volume V. With sums over ab = xy, xz and yz,
 * and N_ab = σ_aa − σ_bb: G(t) = (V/5kT) Σ⟨σ_ab(0) σ_ab(t)⟩ + (V/30kT) Σ⟨N_ab(0) N_ab(t)⟩.
 * Each field that ends in `Error` is one standard error.
 *
 * @example
 * const lossTangent = rheology.omega.map((_, n) => rheology.loss[n] / rheology.storage[n]);
 */
export interface Rheology extends Replicated {
  /** The time over which it was averaged. */
  duration: number;
  time: number[];
  /** At each of `time`, in kT/σ³, without the solvent's share. */
  G: number[];
  GError: number[];
  omega: number[];
  /** G′ = ω∫G sin ωt dt and G″ = ω∫G cos ωt dt, at each of `omega`. NaN where they are not resolved. */
  storage: number[];
  storageError: number[];
  loss: number[];
  lossError: number[];
  /** ∫G dt. NaN unless G has been seen to decay; `viscosityAtLeast` holds either way. */
  viscosity: number;
  viscosityError: number;
  viscosityAtLeast: number;
  pressure: number;
  pressureError: number;
  /** The mean xx, yy, zz, xy, xz and yz, positive in tension. */
  stress: number[];
  stressError: number[];
}

/** Lags are reported up to this share of the run. */
const LONGEST_LAG = 1 / 10;
const FEWEST_LAGS = 8;
/** A value counts as resolved once it is this many standard errors. */
export const RESOLVED = 2;
const FREQUENCIES_IN_DECADE = 6;
/** G has decayed by t if going on to 4t adds less than this share to its integral, a standard error included. */
const SETTLED = 0.25;
/** Until then G swings with the bonds, which can make its integral look settled. */
export const RINGING_OVER = 2;

type Replicas = ArrayLike<number>[];

/** Of a quantity's values for the whole run and then for the jackknife's replicas. */
function estimate(
  replicas: Replicas,
  pick: (values: ArrayLike<number>) => number,
): [value: number, error: number] {
  const [value, ...without] = replicas.map(pick);
  return [value, jackknifeError(without)];
}

/** `end` is the lag up to which G is worth transforming. */
function viscosityOf(
  time: number[],
  replicas: Replicas,
  source: Replicated,
): Pick<Rheology, `viscosity${'' | 'Error' | 'AtLeast'}`> & { end: number } {
  const [likely, resolved, sure] = [1, RESOLVED, 3].map((sigmas) => errorsFor(sigmas, source));
  const integrals = replicas.map((modulus) => runningIntegral(time, modulus));
  const upTo = time.map((_, n) => estimate(integrals, (values) => values[n]));
  const atLeast = (end: number): number =>
    Math.max(
      0,
      ...upTo
        .filter((_, n) => n <= end && time[n] >= RINGING_OVER)
        .map(([value, error]) => value - resolved * error),
    );
  for (let n = 0; n < time.length; n++) {
    const later = time.findIndex((at) => at >= 4 * time[n]);
    if (time[n] < RINGING_OVER || later < 0) continue;
    const [gain, error] = estimate(integrals, (values) => values[later] - values[n]);
    const [viscosity, viscosityError] = upTo[later];
    // A weak plateau shows only at longer lags, where the integral goes on to rise.
    const isOvertaken = upTo.some(
      ([value, own], m) => m > later && value - sure * own > (1 + SETTLED) * viscosity,
    );
    if (Math.abs(gain) + likely * error < SETTLED * upTo[n][0] && !isOvertaken)
      return { viscosity, viscosityError, viscosityAtLeast: atLeast(later), end: later };
  }
  return {
    viscosity: NaN,
    viscosityError: NaN,
    viscosityAtLeast: atLeast(time.length),
    end: time.length - 1,
  };
}

/** From one radian in the longest lag, up to where the samples still follow a period with twelve points. */
function moduliOf(
  time: number[],
  replicas: Replicas,
  source: Replicated,
): Pick<Rheology, 'omega' | `${'storage' | 'loss'}${'' | 'Error'}`> {
  const resolved = errorsFor(RESOLVED, source);
  const [low, high] = [1 / time.at(-1)!, 0.5 / time[1]];
  const omega = logSpace(low, high, Math.ceil(FREQUENCIES_IN_DECADE * Math.log10(high / low)) + 1);
  const weights = omega.map((frequency) => modulusWeights(time, frequency));
  const [[storage, storageError], [loss, lossError]] = (['storage', 'loss'] as const).map((part) => {
    const estimates = weights.map((own) => estimate(replicas, (modulus) => applyWeights(own[part], modulus)));
    return [0, 1].map((n) => estimates.map((pair) => (pair[0] > resolved * pair[1] ? pair[n] : NaN)));
  });
  return { omega, storage, storageError, loss, lossError };
}

/** `interval` is the time between samples. Undefined while there are too few. */
export function toRheology(
  correlation: StressCorrelation,
  samples: number,
  interval: number,
  volume: number,
): Rheology | undefined {
  const rows = correlation.products.filledRows();
  const time = STRESS_LAGS.filter((lag, row) => row < rows && lag <= LONGEST_LAG * samples).map(
    (lag) => lag * interval,
  );
  if (time.length < FEWEST_LAGS) return undefined;
  const { whole, without } = correlation.products.replicas(time.length);
  const replicas = [whole, ...without].map((products) => products.map((product) => volume * product));
  const means = correlation.means.replicas(1);
  return rheologyFrom({ duration: samples * interval, time }, replicas, [means.whole, ...means.without]);
}

/** Only G(t) and the stress are averaged. The rest follows from their means, with a jackknife over the replicas. */
export function combineRheology(all: Rheology[]): Rheology {
  const { duration, time } = withFewestLags(all);
  return rheologyFrom(
    { duration, time, replicas: all.length },
    leavingEachOut(all.map(({ G }) => G)),
    leavingEachOut(all.map(({ stress }) => stress)),
  );
}

function rheologyFrom(
  header: Pick<Rheology, 'duration' | 'time' | 'replicas'>,
  replicas: Replicas,
  stresses: Replicas,
): Rheology {
  const { time } = header;
  const modulus = time.map((_, n) => estimate(replicas, (values) => values[n]));
  const stress = range(6).map((n) => estimate(stresses, (values) => values[n]));
  const [pressure, pressureError] = estimate(stresses, (values) => -mean([values[0], values[1], values[2]]));
  const { end, ...viscosity } = viscosityOf(time, replicas, header);
  return {
    ...header,
    G: modulus.map(([value]) => value),
    GError: modulus.map(([, error]) => error),
    ...moduliOf(time.slice(0, end + 1), replicas, header),
    ...viscosity,
    pressure,
    pressureError,
    stress: stress.map(([value]) => value),
    stressError: stress.map(([, error]) => error),
  };
}
