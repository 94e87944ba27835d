// The names, colours, curves and caption that go with a film.
import { formatNumber } from '../../base/decimal';
import { diagonalsOf, isCrossPair, type Species } from '../../model/species';
import { linearSpace } from '../../numerics/arrays';
import { MOST_WAVES, RIPPLE_FRAMES, WAVES, type Film } from '../../theory/patch/layout';
import type { LineFigure } from '../plots/figure';
import type { Palette } from '../plots/palette';
import { normaliser, subscripted } from '../theory/labels';
import { RIPPLE_SECONDS } from './use-playback';

export interface LayerLook {
  name: string;
  colour: keyof Palette;
}

const NAMES: Record<Species, string> = { A: 'Polymer A', B: 'Polymer B', X: 'Linkers' };
const IN_A_SENTENCE: Record<Species, string> = { A: 'A', B: 'B', X: 'the linkers' };

export function looksOf({ request: { pair, blend }, layers }: Film): LayerLook[] {
  if (blend) return [{ name: 'Scattering length', colour: 'purple' }];
  return layers.map((_, n) => ({ name: NAMES[pair[n] as Species], colour: pair[n] as Species }));
}

/** The limits of the plot's height, which leave room for the noise. */
export function heightRange({ layers }: Film): [number, number] {
  return [layers.at(-1)!.decay.some((value) => value < -0.15) ? -1.1 : -0.2, 1.1];
}

export function decayFigure(film: Film): LineFigure {
  const { pair, blend, k } = film.request;
  const { duration } = film.scales;
  const pairs = [diagonalsOf(pair)[0], pair];
  const isCross = !blend && isCrossPair(pair);
  const names = blend
    ? ['I(k,t) / I(k)']
    : pairs.map((own) => `${subscripted('F', own)}(k,t) / ${normaliser(own, 'k')}`);
  return {
    kind: 'lines',
    x: { title: 't', scale: 'linear', range: [0, duration] },
    y: { title: isCross ? 'F / S' : names[0], scale: 'linear', range: heightRange(film) },
    lines: looksOf(film).map(({ colour }, n) => ({
      name: names[n],
      colour,
      style: n ? 'dashed' : 'solid',
      x: linearSpace(0, duration, RIPPLE_FRAMES + 1),
      y: film.layers[n].decay,
    })),
    facts: {
      cut: { symbol: 'k', value: k },
      pair: blend ? 'contrast' : pair,
      normalisation: 'Divided by the static structure factor',
    },
  };
}

export function describeFilm(film: Film, isChainModel: boolean): string {
  const { request, side, scales, layers, ripple, missing } = film;
  const [first, second] = [...request.pair].map((species) => IN_A_SENTENCE[species as Species]);
  const units = isChainModel ? 'the simulation’s units' : 'the paper’s units';
  return [
    `Random waves with ${isChainModel ? 'the chain model’s F(k,t), not real chains' : 'the theory’s F(k,t)'}; more colour means denser.`,
    ripple !== undefined &&
      (layers.length > 1
        ? `One ripple is raised in ${first} and let go. The cross term is its echo in ${second}.`
        : 'One ripple is raised and let go, and its height (dot) fades as F does.'),
    `In ${units} the patch is ${formatNumber(side)} wide, its finest wave is ${formatNumber(side / MOST_WAVES, 2)} long,`,
    `and a second is t = ${formatNumber(scales.duration / RIPPLE_SECONDS)}.`,
    missing > 0 && `${missing} of its ${WAVES.length} waves are masked in the theory, and left out.`,
  ]
    .filter(Boolean)
    .join(' ');
}
