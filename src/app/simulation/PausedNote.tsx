import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { liveRun, useLive } from '../state/live';
import { MotorClashOffers } from './MotorControls';

/** For views that depend on the live run but do not show it: says why nothing is coming. */
export function PausedNote(): ReactNode {
  const problem = useLive((live) => live.refusal ?? live.failure);
  const playing = useLive((live) => live.playing);
  if (problem)
    return (
      <Callout tone="error">
        {problem}
        <MotorClashOffers />
      </Callout>
    );
  if (playing) return null;
  return (
    <Callout>
      The simulation is paused.{' '}
      <Button look="link" onClick={() => liveRun.setPlaying(true)}>
        Run it
      </Button>
    </Callout>
  );
}
