import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { roundTo } from '../../base/decimal';
import { mixtureKeys } from '../../settings/mixture';
import { DEFAULTS, pick } from '../../settings/settings';
import { predictsLinks, type ChainRequest } from '../../theory/chains/request';
import { chainRequestFor } from '../../workflows/compare/chain-request';
import { useLive } from './live';
import { useSettingsStore } from './settings';

/** The mixture that the sliders describe, and the live run's links unless the theory predicts them. */
export function useLiveChain(): ChainRequest {
  const chosen = useSettingsStore(useShallow(({ settings }) => pick(settings, mixtureKeys(settings))));
  // Rounded, so that the model is not solved afresh for every flicker of a mean.
  const counts = useLive(
    useShallow(({ status }) => {
      const counted = predictsLinks(chosen) ? undefined : chainRequestFor(DEFAULTS, status?.means).counted;
      if (!counted) return undefined;
      const values = Object.entries({ ...counted.linkers, meanLinkLifetime: counted.meanLinkLifetime });
      return Object.fromEntries(values.map(([name, value]) => [name, roundTo(value, 2)]));
    }),
  );
  return useMemo(() => {
    const settings = { ...DEFAULTS, ...chosen };
    if (!counts) return { settings };
    const { AB, AA, BB, oneEnd, free, meanLinkLifetime } = counts;
    return { settings, counted: { linkers: { AB, AA, BB, oneEnd, free }, meanLinkLifetime } };
  }, [chosen, counts]);
}
