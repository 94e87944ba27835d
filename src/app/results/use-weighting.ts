import { useMemo } from 'react';
import { contrastBlend } from '../../model/contrast';
import type { Vector3 } from '../../numerics/vector3';
import { BLEND_KEYS } from '../../settings/contrast';
import { useSettings } from '../state/settings';
import { countsOf, type ShownRun } from './runs';
import type { Weighting } from './weighting';

/** The chosen pair or contrast. It stays the same object while the run only gains samples. */
export function useWeighting([run]: ShownRun[]): Weighting {
  const { pair, contrast, contrastA, contrastB, contrastX } = useSettings(...BLEND_KEYS);
  const hasShares = run?.result.spectra?.convention === 'dynasor';
  const [ofA, ofB, ofLinkers] = (run && !hasShares && countsOf(run)) || [];
  return useMemo(() => {
    if (!contrast) return pair;
    const lengths: Vector3 = [contrastA, contrastB, contrastX];
    return {
      lengths,
      blend: contrastBlend(lengths, ofA === undefined ? undefined : [ofA, ofB!, ofLinkers!]),
    };
  }, [pair, contrast, contrastA, contrastB, contrastX, ofA, ofB, ofLinkers]);
}
