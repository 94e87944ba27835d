import { useMemo } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { mixtureKeys } from '../../settings/mixture';
import { DEFAULTS, pick } from '../../settings/settings';
import { predictsLinks, type ChainRequest } from '../../theory/chains/request';
import { chainRequestFor } from '../../workflows/compare/chain-request';
import { useLive } from './live';
import { useSettingsStore } from './settings';

/** Milliseconds for which the means are held while no spectra come. */
const HOLD = 5000;

// The run's means change with every status. They are taken with its spectra, so that plots redraw once for both.
const useHeld = create(() => ({ means: useLive.getState().status?.means, at: 0 }));

useLive.subscribe(({ status, spectra, playing }, before) => {
  const { means, at } = useHeld.getState();
  const isDue = spectra !== before.spectra || !playing || performance.now() - at > HOLD;
  if (isDue || !means || !status?.means) useHeld.setState({ means: status?.means, at: performance.now() });
});

/** The mixture that the sliders describe, and the live run's links unless the theory predicts them. */
export function useLiveChain(): ChainRequest {
  const chosen = useSettingsStore(useShallow(({ settings }) => pick(settings, mixtureKeys(settings))));
  const means = useHeld((held) => (predictsLinks(chosen) ? undefined : held.means));
  return useMemo(() => chainRequestFor({ ...DEFAULTS, ...chosen }, means), [chosen, means]);
}
