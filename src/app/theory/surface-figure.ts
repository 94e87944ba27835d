import { diagonalsOf, isCrossPair, type Pair } from '../../model/species';
import type { Surfaces } from '../../workers/theory-api';
import type { Curve } from '../../workflows/compare/comparison';
import type { Facts } from '../plots/facts';
import type { Band, MapFigure } from '../plots/figure';
import { spectrumScale, subscripted, SYSTEM_LOOKS, toPlotBands } from './labels';

/** `ratio` divides by the bare spectrum. A cross term has none, so it takes the geometric mean of two. */
type SurfaceForm = 'chosen' | 'bare' | 'ratio';

function overBare({ bare }: Surfaces, values: Float64Array, pair: Pair): Float64Array {
  const [a, b] = diagonalsOf(pair).map((diagonal) => bare[diagonal]);
  return values.map((value, n) => value / Math.sqrt(a[n] * b[n]));
}

const NO_ANSWER: Band[] = [{ from: 0, to: Infinity, label: 'no answer in this model' }];

export function surfaceFacts(system: Curve, pair: Pair, form: SurfaceForm): Facts {
  const shown = form === 'bare' ? 'bare' : system;
  const divisor = isCrossPair(pair) ? 'the geometric mean of its two bare spectra' : 'the bare spectrum';
  return {
    pair,
    model: SYSTEM_LOOKS[shown].name,
    hasTheory: shown !== 'chains',
    normalisation: form === 'ratio' ? `Divided by ${divisor}` : undefined,
    convention: shown === 'chains' ? 'chains' : 'theory',
  };
}

/** Where the model has no answer, the figure is empty and says so. */
export function surfaceFigure(
  surfaces: Surfaces,
  pair: Pair,
  kind: MapFigure['kind'],
  form: SurfaceForm,
): MapFigure {
  const { request, bare, values, bands } = surfaces;
  const axes = request.omega[0] > 0 ? 'log' : 'linear';
  const symbol = subscripted('S', pair);
  const chosen = form === 'bare' ? bare[pair] : (values?.[pair] ?? bare[pair].map(() => NaN));
  return {
    kind,
    x: { title: 'k', scale: axes, values: request.k },
    y: { title: 'ω', scale: axes, values: request.omega },
    z:
      form === 'ratio'
        ? {
            title: `${symbol} / bare`,
            scale: isCrossPair(pair) ? 'signed' : 'ratio',
            values: overBare(surfaces, chosen, pair),
          }
        : {
            title: `${form === 'bare' || request.system === 'bare' ? 'bare ' : ''}${symbol}`,
            scale: spectrumScale(pair, axes),
            values: chosen,
          },
    bands:
      form === 'bare'
        ? undefined
        : values && !(request.system === 'chains' && isCrossPair(pair))
          ? toPlotBands(bands)
          : NO_ANSWER,
    facts: surfaceFacts(request.system, pair, form),
  };
}
