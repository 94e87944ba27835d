import { formatCount } from '../../base/decimal';
import { useLive } from '../state/live';
import { useSetting } from '../state/settings';

/** Why a plot of the live run's averages has nothing to show yet. */
export function useSamplesMessage(): string {
  const discard = useSetting('discard');
  const isMoving = useLive((live) => live.status?.straining.isMoving);
  if (!useLive((live) => live.playing)) return 'Run the simulation to collect samples.';
  if (isMoving) return 'Averages wait while the box moves.';
  return discard
    ? `Samples are collected from step ${formatCount(discard)}…`
    : 'Collecting the first samples…';
}
