// A Gaussian random field whose waves have a theory's F(k,t), by circulant embedding in time. On a loop of N
// frames, the discrete transform P_j of F is the variance at each frequency, and with white noise ξ_j
//
//     ρ_k(frame n) = Σ_j √(P_j/N) ξ_j exp(−2πi jn/N)
//
// For two species P_j is a 2×2 matrix, and the root is its Cholesky factor.
import { remembering } from '../../base/remember';
import { blended, onePair, type Blend } from '../../model/contrast';
import { diagonalsOf, isCrossPair } from '../../model/species';
import { range, sum } from '../../numerics/arrays';
import { fourierTransform } from '../../numerics/fft';
import { Random } from '../../numerics/random';
import type { Prediction, TheoryResponse } from '../response';
import { FRAMES, placeOf, RIPPLE_FRAMES, WAVES, type Film, type FilmRequest, type Layer } from './layout';
import { durationFor, lengthFor, ripplesIn } from './scales';

const transform = fourierTransform(FRAMES);
const [re, im] = [new Float64Array(FRAMES), new Float64Array(FRAMES)];

/** ξ, with ⟨|ξ|²⟩ = 1. It stays while a slider moves, so the picture changes smoothly. */
const whiteNoise = remembering((seed: number, layer: number) => {
  const random = new Random(seed, layer);
  return new Float32Array(2 * FRAMES * WAVES.length).map(() => Math.SQRT1_2 * random.normal());
}, 2);

/** The correlation of each layer with itself, and of the two with each other. */
interface Subject {
  own: Blend[];
  cross?: Blend;
}

function subjectOf({ pair, blend }: FilmRequest, { pairs }: Prediction): Subject | undefined {
  if (blend) return { own: [blend.filter(([term]) => pairs.includes(term))] };
  if (!pairs.includes(pair)) return undefined;
  return isCrossPair(pair)
    ? { own: diagonalsOf(pair).map(onePair), cross: onePair(pair) }
    : { own: [onePair(pair)] };
}

function correlationOf(response: TheoryResponse, blend: Blend): (time: number) => number {
  return (time) => blended(blend, (pair) => response.correlation(pair, time));
}

/** P_j/N */
function powerOf(correlation: (time: number) => number, interval: number): Float64Array {
  for (let n = 0; n <= FRAMES / 2; n++)
    re[n] = re[(FRAMES - n) % FRAMES] = correlation(n * interval) / FRAMES;
  transform(re, im.fill(0));
  return re.slice();
}

/**
 * The weight of each layer's noise in each layer, at every frequency. A sum of modes has no negative power.
 * The chain model's F, cut off at half the loop, can have a little, which is dropped.
 */
export function filtersFor(
  own: ((time: number) => number)[],
  cross: ((time: number) => number) | undefined,
  interval: number,
): Float64Array[][] {
  const root = (power: number): number => Math.sqrt(Math.max(power, 0));
  const first = powerOf(own[0], interval).map(root);
  if (!cross) return [[first]];
  const shared = powerOf(cross, interval).map((power, j) => (first[j] ? power / first[j] : 0));
  return [[first], [shared, powerOf(own[1], interval).map((power, j) => root(power - shared[j] ** 2))]];
}

function writeWave(
  amplitudes: Float32Array,
  wave: number,
  filters: Float64Array[],
  noises: Float32Array[],
): void {
  const start = placeOf(wave, 0);
  re.fill(0);
  im.fill(0);
  filters.forEach((filter, source) => {
    const noise = noises[source];
    for (let j = 0; j < FRAMES; j++) {
      re[j] += filter[j] * noise[start + 2 * j];
      im[j] += filter[j] * noise[start + 2 * j + 1];
    }
  });
  transform(re, im);
  for (let n = 0; n < FRAMES; n++) {
    amplitudes[start + 2 * n] = re[n];
    amplitudes[start + 2 * n + 1] = im[n];
  }
}

/** The film, or why there is none. */
export function filmOf(prediction: Prediction, request: FilmRequest): Film | string {
  if (prediction.obstacle) return 'This model has no answer here, so there is no density to draw.';
  const subject = subjectOf(request, prediction);
  if (!subject) return 'This model has no cross terms, so it does not say how two densities move together.';
  const { own, cross } = subject;
  const { k, kept, seed } = request;
  const length = lengthFor(k, kept?.length);
  const count = Math.round(ripplesIn(length, k));
  const side = (2 * Math.PI * count) / k;
  // Waves of one length share their response.
  const squares = WAVES.map(({ x, y }) => x * x + y * y);
  const responseAt = remembering((square: number) => prediction.at((k * Math.sqrt(square)) / count));
  const responses = squares.map((square) => responseAt(square));
  const ripple = WAVES.findIndex(({ x, y }) => x === count && y === 0);
  const pacemaker = responses[ripple] ?? responses.findLast(Boolean);
  if (!pacemaker) return 'No wave of this patch has an F(k,t): they collapse, or are beyond the model.';
  if (!(correlationOf(pacemaker, own[0])(0) > 0)) return 'Nothing scatters at this contrast.';
  const duration = durationFor(correlationOf(pacemaker, own[0]), kept?.duration);
  const interval = duration / RIPPLE_FRAMES;

  const filtersAt = remembering((square: number) => {
    const of = (blend: Blend): ((time: number) => number) => correlationOf(responseAt(square)!, blend);
    return filtersFor(own.map(of), cross && of(cross), interval);
  });
  const noises = own.map((_, layer) => whiteNoise(seed, layer));
  const layers = own.map((blend, layer): Layer => {
    const amplitudes = new Float32Array(noises[0].length);
    responses.forEach((response, wave) => {
      if (response) writeWave(amplitudes, wave, filtersAt(squares[wave])[layer], noises);
    });
    const structures = responses.map((response) => (response ? correlationOf(response, blend)(0) : 0));
    const atRipple = responses[ripple];
    const norm = atRipple ? Math.sqrt(structures[ripple] * correlationOf(atRipple, own[0])(0)) : NaN;
    const withFirst = atRipple && correlationOf(atRipple, layer ? cross! : blend);
    return {
      amplitudes,
      spread: Math.sqrt(2 * sum(structures)) / side,
      structure: structures[ripple],
      decay: withFirst ? range(RIPPLE_FRAMES + 1).map((n) => withFirst(n * interval) / norm) : [],
    };
  });
  return {
    request,
    scales: { length, duration },
    side,
    ripple: responses[ripple] && ripple,
    missing: responses.filter((response) => !response).length,
    layers,
  };
}
