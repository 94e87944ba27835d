// The panels of the paper's plotted figures, in the order of its letters.
import type { Spectra } from '../../analysis/spectra';
import type { Pair } from '../../model/species';
import { linearSpace } from '../../numerics/arrays';
import { DEFAULTS, pick, THEORY_INPUT_KEYS, type Settings } from '../../settings/settings';
import type { SurfaceRequest, Surfaces } from '../../workers/theory-api';
import type { Dataset } from '../compare/shape-figures';
import type { Figure, LineFigure, MapFigure } from '../plots/figure';
import { mapFigure } from '../results/map-figure';
import { atFrequency, atWaveNumber } from '../results/slice-figures';
import { GRIDS } from '../theory/grids';
import { spectrumScale, subscripted } from '../theory/labels';
import { surfaceFigure } from '../theory/surface-figure';

export interface GalleryPanel {
  title: string;
  figure: Figure;
}

type Maps = Settings['figureMaps'];

export const OWN_PAIRS: Pair[] = ['AA', 'BB', 'XX'];
export const CROSS_PAIRS: Pair[] = ['AB', 'AX', 'BX'];

const KINDS: Record<Maps, MapFigure['kind']> = { surfaces: 'surface', logarithmic: 'heatmap' };

/** The paper's bin at q = 0.1 reaches to 0.18, where most of its vectors are. */
const SLICED_Q = [0.18, 2];
/** A linear surface is flat beyond this q. */
const PEAK_REACH = 3;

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
    figure: surfaceFigure(surfaces, pair, KINDS[maps], 'chosen'),
  }));
}

export function panelsAgainstQ(datasets: Dataset[]): GalleryPanel[] {
  return OWN_PAIRS.map((pair) => slice(pair, atFrequency(datasets, pair, 0.5, 'linear')));
}

export function panelsAgainstOmega(datasets: Dataset[]): GalleryPanel[] {
  return OWN_PAIRS.flatMap((pair) =>
    SLICED_Q.map((q) => slice(pair, atWaveNumber(datasets, pair, q, 'linear'))),
  );
}

function slice(pair: Pair, { title, figure }: { title: string; figure: LineFigure }): GalleryPanel {
  return { title: `${subscripted('S', pair)} ${title.replace('At', 'at')}`, figure };
}

/** The captions speak of ω = 0. A surface therefore turns that edge to the front, and a logarithmic map keeps linear axes. */
function simulatedMap(spectra: Spectra, pair: Pair, maps: Maps): MapFigure {
  const shells = spectra.shells.filter(({ q }) => maps === 'logarithmic' || q < PEAK_REACH);
  const figure = mapFigure({ ...spectra, shells }, pair, KINDS[maps], 'linear');
  return maps === 'surfaces'
    ? { ...figure, facesLowestY: true }
    : { ...figure, z: { ...figure.z, scale: spectrumScale(pair, 'log') } };
}

/** A row for each pair, with the linked run and its control on one scale. */
export function mapPanels(datasets: Dataset[], pairs: Pair[], maps: Maps): GalleryPanel[] {
  return pairs.flatMap((pair) => {
    const figures = datasets.map(({ spectra }) => simulatedMap(spectra, pair, maps));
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
