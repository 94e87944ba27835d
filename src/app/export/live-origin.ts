import { formatNumber } from '../../base/decimal';
import { useLive } from '../state/live';
import type { Origin } from './origin';

export const LIVE_ORIGIN: Origin = () => {
  const { report, means, straining } = useLive.getState().status ?? {};
  const strain = straining?.strain ? `; box at a ${straining.mode} of ${formatNumber(straining.strain)}` : '';
  return {
    source: `live simulation at step ${report?.step ?? 0}; averages from step ${means?.from ?? 0}${strain}`,
  };
};
