import type { ReactNode } from 'react';
import type { NumberKey } from '../../settings/settings';
import { NumberControl } from '../controls/NumberControl';
import { KnobControl, RepulsionControl, StiffnessControl } from '../theory/TheoryControls';

/** A few sliders on their own, for a lesson or an embedded view. */
export function ChosenSliders({ names }: { names: readonly string[] }): ReactNode {
  return names.map((name) => {
    if (name === 'v') return <RepulsionControl key={name} />;
    if (name === 'kappa') return <StiffnessControl key={name} />;
    return name === 'mu' || name === 'length' ? (
      <KnobControl key={name} knob={name} />
    ) : (
      <NumberControl key={name} name={name as NumberKey} />
    );
  });
}
