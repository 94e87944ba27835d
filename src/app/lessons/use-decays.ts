// F(k,t)/F(k,0) from either theory. Whatever is passed must be memoised, and with no subject there is no curve.
import { useCallback } from 'react';
import type { Pair } from '../../model/species';
import type { ChainRequest } from '../../theory/chains/request';
import type { Variant } from '../../theory/systems';
import { useTheory, type Theory } from '../state/theory';

export function useFieldDecay(
  variant: Variant | undefined,
  pair: Pair,
  k: number,
  times: number[],
): number[] | undefined {
  const ask = useCallback(
    async (theory: Theory) => {
      const request = { quantity: 'decay', pair, k, omega: 0, x: [0].concat(times) } as const;
      const [[start, ...rest]] = await theory.curves(request, [variant!]);
      return rest.map((value) => value / start);
    },
    [variant, pair, k, times],
  );
  return useTheory(variant && ask);
}

/** Of the A chains. */
export function useChainDecay(
  request: ChainRequest | undefined,
  k: number,
  times: number[],
): number[] | undefined {
  const ask = useCallback(
    async (theory: Theory) => (await theory.chainCurves(request!, [k], times)).AA[0],
    [request, k, times],
  );
  return useTheory(request && ask);
}
