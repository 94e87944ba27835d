import { isCrossPair, type Pair } from '../../model/species';
import { PARAMETERS, type Settings } from '../../settings/settings';
import type { Curve } from '../../workflows/compare/comparison';
import type { Band as MaskedBand } from '../../theory/stability';
import type { Band, Line, ScaleKind } from '../plots/figure';

/** `S_{Aρ}` and the like. */
export function subscripted(symbol: string, pair: Pair): string {
  return `${symbol}_{${PARAMETERS.pair.options[pair]}}`;
}

/** What a pair's correlations are divided by: S(q), or the geometric mean of two for a cross term. */
export function normaliser(pair: Pair, argument: string): string {
  if (!isCrossPair(pair)) return `S(${argument})`;
  const [a, b] = [...pair].map((species) => subscripted('S', (species + species) as Pair));
  return `√(${a}${b})`;
}

export function spectrumScale(pair: Pair, axes: Settings['axes']): ScaleKind {
  return axes === 'linear' ? 'linear' : isCrossPair(pair) ? 'signed' : 'log';
}

export const SYSTEM_LOOKS: Record<Curve, Pick<Line, 'name' | 'colour' | 'style' | 'bold'>> = {
  bare: { name: 'Bare', colour: 'grey', style: 'dotted' },
  repulsion: { name: 'Repulsion only', colour: 'green', style: 'dashed' },
  linked: { name: 'Cross-linked', colour: 'purple' },
  chains: { name: 'Chain model', colour: 'teal', bold: true },
};

export function toPlotBands(bands: readonly MaskedBand[] = []): Band[] {
  return bands.map(({ from, to, mask }) => ({
    from,
    to,
    label: mask === 'collapsed' ? 'collapsed' : 'beyond the expansion',
  }));
}
