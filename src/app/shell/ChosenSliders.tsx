import type { ReactNode } from 'react';
import { KNOBS, type Knob } from '../../settings/knobs';
import type { NumberKey } from '../../settings/settings';
import { NumberControl } from '../controls/NumberControl';
import { KnobControl } from '../theory/TheoryControls';

/** A few sliders on their own, for a lesson or an embedded view. */
export function ChosenSliders({ names }: { names: readonly string[] }): ReactNode {
  return names.map((name) =>
    Object.hasOwn(KNOBS, name) ? (
      <KnobControl key={name} knob={name as Knob} plain={name !== 'v' && name !== 'kappa'} />
    ) : (
      <NumberControl key={name} name={name as NumberKey} />
    ),
  );
}
