import { useMemo, type ReactNode } from 'react';
import { blended, type Blend } from '../../model/contrast';
import { isCrossPair, type PerPair } from '../../model/species';
import { PARAMETERS } from '../../settings/settings';
import type { Surfaces } from '../../workers/theory-api';
import type { MapFigure } from '../plots/figure';
import { useSettings } from '../state/settings';
import { MapPair } from './MapPair';
import { surfaceFigure } from './surface-figure';
import { useSurfaces } from './use-surfaces';

/** The surfaces with the blend standing in for AA. The chain model has no cross terms. */
function withBlend(surfaces: Surfaces, blend: Blend): Surfaces {
  const terms = blend.filter(([pair]) => surfaces.request.system !== 'chains' || !isCrossPair(pair));
  const mixed = (planes: PerPair<Float64Array>): PerPair<Float64Array> => ({
    ...planes,
    AA: planes.AA.map((_, n) => blended(terms, (pair) => planes[pair][n])),
  });
  return { ...surfaces, bare: mixed(surfaces.bare), values: surfaces.values && mixed(surfaces.values) };
}

/** What an experiment would see at the chosen scattering lengths, without and with interactions. */
export function ContrastMaps({ kind, blend }: { kind: MapFigure['kind']; blend: Blend }): ReactNode {
  const { system, ratio } = useSettings('system', 'ratio');
  const surfaces = useSurfaces('all', system);
  const figures = useMemo(() => {
    if (!surfaces) return [];
    const mixed = withBlend(surfaces, blend);
    const both = (['bare', ratio ? 'ratio' : 'chosen'] as const).map((form) =>
      surfaceFigure(mixed, 'AA', kind, form),
    );
    return both.map((figure, n): MapFigure => {
      const title = n ? (ratio ? 'I / bare' : 'I') : 'bare I';
      return {
        ...figure,
        z: { ...figure.z, title, include: ratio ? undefined : both[1 - n].z.values },
        facts: { ...figure.facts, pair: 'contrast' },
      };
    });
  }, [surfaces, blend, kind, ratio]);
  const bare = {
    title: 'Bare',
    figure: figures[0],
    caption:
      'Coherent scattering at this contrast: I = Σ b_a b_b √(x_a x_b) S_{ab}, where x is a species’ share of the beads.',
  };
  const chosen = {
    title: PARAMETERS.system.options[system],
    figure: figures[1],
    caption: 'Opposite signs of b_A and b_B show A moving against B. Equal ones show the density as a whole.',
  };
  return system === 'bare' ? <MapPair chosen={bare} /> : <MapPair bare={bare} chosen={chosen} />;
}
