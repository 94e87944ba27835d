import type { ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { liveRun, useLive } from '../state/live';
import { changeSettings, currentSettings } from '../state/settings';

function release(): void {
  if (currentSettings().protocol === 'hand') return liveRun.pull(0);
  changeSettings({ protocol: 'hand' });
  liveRun.setPlaying(true);
}

/** For views that take the box to be at rest: says when it is not, and what `follows` while it is held. */
export function StrainNote({
  follows = 'the theories describe one at rest',
}: {
  follows?: string;
}): ReactNode {
  const text = useLive(({ status, failure }) => {
    if (!status || failure) return undefined;
    const { isMoving, strain, mode } = status.straining;
    if (isMoving) return 'The box is being deformed, so averages wait until it stops.';
    return strain ? `The box is held at a ${mode} of ${formatNumber(strain)}, and ${follows}.` : undefined;
  });
  return (
    text && (
      <Callout>
        {text}{' '}
        <Button look="link" onClick={release}>
          Return it to rest
        </Button>
      </Callout>
    )
  );
}
