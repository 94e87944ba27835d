import type { ReactNode } from 'react';
import { deformationKeys } from '../controllers/run-change';
import { Choice } from '../controls/Choice';
import { NumberControl } from '../controls/NumberControl';
import { useSetting } from '../state/settings';

const NUMBERS = ['strain', 'strainRate', 'strainPeriod', 'deformAfter'] as const;

/** Only the settings that the chosen protocol reads. A study starts its own with the measuring. */
export function ProtocolControls({ forStudy = false }: { forStudy?: boolean }): ReactNode {
  const protocol = useSetting('protocol');
  const read = forStudy && protocol === 'hand' ? [] : deformationKeys({ protocol });
  return (
    <div className="toolbar protocol">
      <Choice name="deformation" />
      <Choice name="protocol" look="labelled" />
      {NUMBERS.filter((name) => read.includes(name) && !(forStudy && name === 'deformAfter')).map((name) => (
        <NumberControl key={name} name={name} />
      ))}
    </div>
  );
}
