import { useCallback, useMemo } from 'react';
import { diagonalsOf, PAIRS, type Pair } from '../../model/species';
import type { Curve } from '../../workflows/compare/comparison';
import type { ChosenTheory, Surfaces } from '../../workers/theory-api';
import { predictsLinks } from '../../theory/chains/request';
import { useLiveRunIf } from '../state/live';
import { useLiveChain } from '../state/live-chain';
import { useSetting, useTheorySettings } from '../state/settings';
import { useTheory, type Theory } from '../state/theory';
import { GRIDS } from './grids';

/** The theory that the sliders describe. Unless the links are predicted, the chain model runs the simulation to count them. */
export function useChosenTheory(system: Curve): ChosenTheory {
  const settings = useTheorySettings();
  const live = useLiveChain();
  const chain = system === 'chains' ? live : undefined;
  useLiveRunIf(chain !== undefined && !predictsLinks(chain.settings));
  return useMemo(() => ({ settings, system, chain }), [settings, system, chain]);
}

/** The surface of one pair, or of all six. */
export function useSurfaces(pair: Pair | 'all', system: Curve): Surfaces | undefined {
  const chosen = useChosenTheory(system);
  const { k, omega } = GRIDS[useSetting('axes')];
  return useTheory(
    useCallback(
      (theory: Theory) =>
        theory.surfaces({
          ...chosen,
          k,
          omega,
          pairs: pair === 'all' ? [...PAIRS] : [...new Set([pair, ...diagonalsOf(pair)])],
        }),
      [chosen, k, omega, pair],
    ),
  );
}
