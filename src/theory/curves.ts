import { onePair, type Blend } from '../model/contrast';
import type { Pair } from '../model/species';
import type { Settings } from '../settings/settings';
import { halfWidthOf, responseFor, type Prediction } from './response';
import { signalOf, type Signal } from './signal';

/** S against ω or k, F against t, S(k) against k, or the half-width against k. */
export type Quantity = Settings['quantity'];

export interface CurveRequest {
  quantity: Quantity;
  pair: Pair;
  /** Takes the pair's place. */
  blend?: Blend;
  /** The values that are held fixed, where the quantity needs them. */
  k: number;
  omega: number;
  x: number[];
}

/** NaN where the theory has no answer. */
export function curve(request: CurveRequest, prediction: Prediction): number[] {
  const { quantity, pair, blend = onePair(pair), k, omega, x } = request;
  const evaluate: Record<Quantity, (signal: Signal, x: number) => number> = {
    frequencyCut: (signal, frequency) => signal.spectrum(frequency),
    waveNumberCut: (signal) => signal.spectrum(omega),
    decay: (signal, time) => signal.correlation(time),
    static: (signal) => signal.correlation(0),
    width: (signal) => halfWidthOf(signal.spectrum, signal.slowestRate),
  };
  const signalAt = (waveNumber: number): Signal | undefined => {
    const response = responseFor(prediction, pair, waveNumber);
    return response && signalOf(response, blend);
  };
  const isAtOneK = quantity === 'frequencyCut' || quantity === 'decay';
  const shared = isAtOneK ? signalAt(k) : undefined;
  return x.map((value) => {
    const signal = isAtOneK ? shared : signalAt(value);
    return signal ? evaluate[quantity](signal, value) : NaN;
  });
}
