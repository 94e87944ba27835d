import { useLive } from '../state/live';
import type { Origin } from './origin';

export const LIVE_ORIGIN: Origin = () => {
  const { report, means } = useLive.getState().status ?? {};
  return { source: `live simulation at step ${report?.step ?? 0}; averages from step ${means?.from ?? 0}` };
};
