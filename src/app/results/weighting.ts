// The one spectrum that a view shows of a run: a pair's, or all of them at a contrast.
import { useMemo } from 'react';
import type { ShellSpectra, Spectra } from '../../analysis/spectra';
import { blended, blendedError, onePair, type Blend } from '../../model/contrast';
import type { Pair } from '../../model/species';
import { BLEND_KEYS, blendOf } from '../../settings/contrast';
import type { Facts } from '../plots/facts';
import { useSettings } from '../state/settings';
import { subscripted } from '../theory/labels';
import { countsOf, type ShownRun } from './runs';

export interface Weighting {
  blend: Blend;
  symbol: string;
  /** The pair whose kind of axis it takes. */
  like: Pair;
  /** Takes the place of the convention in a caption. */
  note?: string;
}

export function pairWeighting(pair: Pair): Weighting {
  return { blend: onePair(pair), symbol: subscripted('S', pair), like: pair };
}

export function useWeighting([run]: ShownRun[]): Weighting {
  const settings = useSettings(...BLEND_KEYS);
  return useMemo(() => {
    if (!settings.contrast || !run?.result.spectra) return pairWeighting(settings.pair);
    const blend = blendOf(settings, run.result.spectra.convention === 'dynasor' ? undefined : countsOf(run));
    return { blend, symbol: 'I', like: 'AA', note: 'Coherent scattering per bead at this contrast.' };
  }, [settings, run]);
}

export function weightingFacts({ note, like }: Weighting, { convention }: Spectra): Facts {
  return { pair: note ? 'contrast' : like, convention };
}

/** At the frequency with this index. The error of a sum of pairs is an upper bound. */
export function spectrumAt(
  { pairs }: ShellSpectra,
  { blend }: Weighting,
  n: number,
): { value: number; error: number } {
  return {
    value: blended(blend, (pair) => pairs[pair].S.value[n]),
    error: blendedError(blend, (pair) => pairs[pair].S.error[n]),
  };
}
