import type { ReactNode } from 'react';
import { Callout } from '../controls/Callout';
import { useSetting } from '../state/settings';

/** Says why a plot is flat along one of these. */
export function IdleKnobNote({ knobs }: { knobs: readonly string[] }): ReactNode {
  return (
    useSetting('coupled') &&
    knobs.includes('alpha') && (
      <Callout>
        While the halves are coupled, α follows from the beads, so varying it changes nothing.
      </Callout>
    )
  );
}
