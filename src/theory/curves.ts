import type { Pair } from '../model/species';
import type { Settings } from '../settings/settings';
import { halfWidth, responseFor, type Prediction, type TheoryResponse } from './response';

/** S against ω or k, F against t, S(k) against k, or the half-width against k. */
export type Quantity = Settings['quantity'];

export interface CurveRequest {
  quantity: Quantity;
  pair: Pair;
  /** The values that are held fixed, where the quantity needs them. */
  k: number;
  omega: number;
  x: number[];
}

/** NaN where the theory has no answer. */
export function curve({ quantity, pair, k, omega, x }: CurveRequest, prediction: Prediction): number[] {
  const evaluate: Record<Quantity, (response: TheoryResponse, x: number) => number> = {
    frequencyCut: (response, frequency) => response.spectrum(pair, frequency),
    waveNumberCut: (response) => response.spectrum(pair, omega),
    decay: (response, time) => response.correlation(pair, time),
    static: (response) => response.correlation(pair, 0),
    width: (response) => halfWidth(response, pair),
  };
  const isAtOneK = quantity === 'frequencyCut' || quantity === 'decay';
  const shared = isAtOneK ? responseFor(prediction, pair, k) : undefined;
  return x.map((value) => {
    const response = isAtOneK ? shared : responseFor(prediction, pair, value);
    return response ? evaluate[quantity](response, value) : NaN;
  });
}
