import type { ReactNode } from 'react';
import { messageOf } from '../../base/input-error';
import type { Settings } from '../../settings/settings';
import { describes, theoryFromSimulation } from '../../workflows/compare/mapping';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { notify } from '../state/notices';
import { changeSettings, currentSettings, useSettings, useTheorySettings } from '../state/settings';
import type { Subject } from './subject';

export function setTheory(system: Settings): void {
  try {
    changeSettings(theoryFromSimulation(system, currentSettings().tau));
  } catch (error) {
    notify({ topic: 'mapping', text: `Nothing was changed. ${messageOf(error)}` });
  }
}

/** A live system that is coupled follows the sliders by itself. */
export function useFollowsSliders(): boolean {
  const { source, coupled } = useSettings('source', 'coupled');
  return coupled && source === 'live';
}

/** Says so while the sliders stand for another system than the one simulated. */
export function MismatchNote({ system }: Pick<Subject, 'system'>): ReactNode {
  const theory = useTheorySettings();
  if (useFollowsSliders() || !system || describes(theory, system)) return null;
  return (
    <Callout tone="warning">
      The theory’s sliders do not describe the simulated system.{' '}
      <Button look="link" onClick={() => setTheory(system)}>
        Set the theory from it
      </Button>
    </Callout>
  );
}
