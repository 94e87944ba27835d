// The panels of the paper's plotted figures, in the order of its letters.
import type { Spectra } from '../../analysis/spectra';
import type { Pair } from '../../model/species';
import { linearSpace } from '../../numerics/arrays';
import { DEFAULTS, pick, THEORY_INPUT_KEYS, type Settings } from '../../settings/settings';
import type { SurfaceRequest, Surfaces } from '../../workers/theory-api';
import type { Dataset } from '../compare/shape-figures';
import type { Figure, LineFigure, MapFigure } from '../plots/figure';
import { atFrequency, atWaveNumber } from '../results/Slices';
import { mapFigure } from '../results/SpectraMaps';
import { pairWeighting } from '../results/weighting';
import { GRIDS } from '../theory/grids';
import { subscripted } from '../theory/labels';
import { surfaceFigure } from '../theory/use-surfaces';

export interface GalleryPanel {
  title: string;
  figure: Figure;
}

type Maps = Settings['figureMaps'];

export const OWN_PAIRS: Pair[] = ['AA', 'BB', 'XX'];
export const CROSS_PAIRS: Pair[] = ['AB', 'AX', 'BX'];

const DRAWN: Record<Maps, { kind: MapFigure['kind']; axes: Settings['axes'] }> = {
  surfaces: { kind: 'surface', axes: 'linear' },
  logarithmic: { kind: 'heatmap', axes: 'log' },
};

/** The bare spectra diverge at the origin, so their grid stops short of k = 0. */
const LINEAR_GRIDS = {
  bare: { k: linearSpace(0.3, 2, 64), omega: linearSpace(-0.3, 0.3, 61) },
  linked: { k: linearSpace(0.05, 6, 120), omega: linearSpace(-3, 3, 61) },
};

/** The defaults are the paper's parameters. */
export function theoryRequest(system: 'bare' | 'linked', maps: Maps): SurfaceRequest {
  const { k, omega } = maps === 'surfaces' ? LINEAR_GRIDS[system] : GRIDS.log;
  const pairs = system === 'bare' ? OWN_PAIRS : [...OWN_PAIRS, ...CROSS_PAIRS];
  return { settings: pick(DEFAULTS, THEORY_INPUT_KEYS), system, pairs, k, omega };
}

export function theoryPanels(surfaces: Surfaces, maps: Maps): GalleryPanel[] {
  return surfaces.request.pairs.map((pair) => ({
    title: `${subscripted('S', pair)}(k,ω)`,
    figure: surfaceFigure(surfaces, pair, DRAWN[maps].kind, 'chosen'),
  }));
}

export function panelsAgainstQ(datasets: Dataset[]): GalleryPanel[] {
  return OWN_PAIRS.map((pair) => slice(pair, atFrequency(datasets, pairWeighting(pair), 0.5, 'linear')));
}

export function panelsAgainstOmega(datasets: Dataset[]): GalleryPanel[] {
  return OWN_PAIRS.flatMap((pair) =>
    [0.1, 2].map((q) => slice(pair, atWaveNumber(datasets, pairWeighting(pair), q, 'linear'))),
  );
}

function slice(pair: Pair, { title, figure }: { title: string; figure: LineFigure }): GalleryPanel {
  return { title: `${subscripted('S', pair)} ${title.replace('At', 'at')}`, figure };
}

/** A row for each pair, with the linked run and its control on one scale. */
export function mapPanels(datasets: Dataset[], pairs: Pair[], maps: Maps): GalleryPanel[] {
  const { kind, axes } = DRAWN[maps];
  return pairs.flatMap((pair) => {
    const figures = datasets.map(({ spectra }) => mapFigure(spectra, pairWeighting(pair), kind, axes));
    const include = figures.flatMap(({ z }) => Array.from(z.values));
    return figures.map((figure, run) => ({
      title: `${subscripted('S', pair)}(q,ω), ${run === 0 ? 'with' : 'without'} links`,
      figure: { ...figure, z: { ...figure.z, include } },
    }));
  });
}

export function vectorsPanel({ shells }: Spectra): GalleryPanel {
  const [x, y] = [shells.map(({ q }) => q), shells.map(({ vectors }) => vectors)];
  return {
    title: 'Wave vectors in each shell',
    figure: {
      kind: 'lines',
      x: { title: 'q', scale: 'linear', include: [0] },
      y: { title: 'Wave vectors', scale: 'linear', include: [0] },
      lines: [{ name: 'Wave vectors', colour: 'purple', style: 'bars', x, y }],
    },
  };
}
