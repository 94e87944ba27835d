import type { ReactNode } from 'react';
import type { Settings } from '../../settings/settings';
import { motionCaveats } from '../../workflows/mechanics/caveats';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { describeProtocol } from '../mechanics/describe';
import { changeSettings } from '../state/settings';

export function StudyStrainNote({ settings }: { settings: Settings }): ReactNode {
  const protocol = describeProtocol(settings);
  return (
    protocol && (
      <Callout>
        This study measures under {protocol}.{' '}
        {motionCaveats(settings)[0] ??
          'Its averages begin once the boxes are held, and the theories describe a box at rest.'}{' '}
        <Button
          look="link"
          onClick={() => changeSettings({ view: 'mechanics', mechanics: 'pull', source: 'study' })}
        >
          See its stress
        </Button>
      </Callout>
    )
  );
}
