import { useCallback } from 'react';
import type { Spectra } from '../../analysis/spectra';
import type { ChainRequest } from '../../theory/chains/request';
import type { TheoryShapes } from '../../workflows/compare/comparison';
import { isContrast, type Weighting } from '../results/weighting';
import { useSetting, useTheorySettings } from '../state/settings';
import { giveWay, useTheory, type Theory } from '../state/theory';
import { nearestShell } from './shape-figures';

/** The theory through the window of each shell, with the spectra and the weighting that it was computed for. */
export interface Shapes {
  spectra: Spectra;
  shown: Weighting;
  q: number;
  /** By shell; only the one nearest q, unless all were asked for. */
  shapes: TheoryShapes[];
}

export function useShapes(
  spectra: Spectra | undefined,
  request: ChainRequest | undefined,
  shown: Weighting,
  allShells = false,
): Shapes | undefined {
  const chain = useSetting('paperOnly') ? undefined : request;
  const settings = useTheorySettings();
  const k = useSetting('k');
  const besideSurface = useSetting('view') === 'explore';
  const ask = useCallback(
    async (theory: Theory): Promise<Shapes> => {
      const { shells, ...windowing } = spectra!;
      const nearest = nearestShell(spectra!, k);
      const wanted = (allShells ? shells : [shells[nearest]]).map(({ q, window }) => ({ q, window }));
      if (besideSurface) await giveWay();
      const found = await theory.shapes(
        settings,
        chain,
        windowing,
        wanted,
        isContrast(shown) ? shown.lengths : shown,
      );
      return {
        spectra: spectra!,
        shown,
        q: shells[nearest].q,
        shapes: allShells ? found : Object.assign([], { [nearest]: found[0] }),
      };
    },
    [settings, chain, spectra, shown, k, allShells, besideSurface],
  );
  return useTheory(spectra && ask);
}
