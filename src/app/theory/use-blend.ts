import { useMemo } from 'react';
import type { Blend } from '../../model/contrast';
import { BLEND_KEYS, blendOf, theoryAmounts } from '../../settings/contrast';
import { useSettings } from '../state/settings';

/** The weights of the theory's pairs, if a contrast is chosen in place of one pair. */
export function useBlend(): Blend | undefined {
  const weights = useSettings(...BLEND_KEYS, 'cA', 'cB', 'rho0');
  return useMemo(() => (weights.contrast ? blendOf(weights, theoryAmounts(weights)) : undefined), [weights]);
}
