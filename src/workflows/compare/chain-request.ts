import type { Settings } from '../../settings/settings';
import type { ChainRequest } from '../../theory/chains/request';
import type { Means } from '../run/observables/means';

/** All that the chain model may know of a run. */
export function chainRequestFor(settings: Settings, means: Means | undefined): ChainRequest {
  if (!means) return { settings };
  const { AB, AA, BB, oneEnd, free } = means.linkers;
  const linkers = { AB: AB.value, AA: AA.value, BB: BB.value, oneEnd: oneEnd.value, free: free.value };
  return { settings, counted: { linkers, meanLinkLifetime: means.meanLinkLifetime } };
}
