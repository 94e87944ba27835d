import { useCallback, useRef } from 'react';
import type { Film, Scales } from '../../theory/patch/layout';
import { useSettings } from '../state/settings';
import { useTheory, type Theory } from '../state/theory';
import { useBlend } from '../theory/use-blend';
import { useChosenTheory } from '../theory/use-surfaces';

/** Everyone who opens a link sees the same noise. */
const SEED = 1;

/** The film for the sliders and the chosen k, or why there is none. */
export function useFilm(): Film | string | undefined {
  const { pair, system, k } = useSettings('pair', 'system', 'k');
  const chosen = useChosenTheory(system);
  const blend = useBlend();
  const kept = useRef<Scales>(undefined);
  return useTheory(
    useCallback(
      async (theory: Theory) => {
        const film = await theory.film(chosen, { pair, blend, k, kept: kept.current, seed: SEED });
        if (typeof film !== 'string') kept.current = film.scales;
        return film;
      },
      [chosen, pair, blend, k],
    ),
  );
}
