import type { ReactNode } from 'react';
import { Choice } from '../../controls/Choice';
import { NumberControl } from '../../controls/NumberControl';
import { useSettings } from '../../state/settings';
import { IdleKnobNote } from '../IdleKnobNote';
import { Models } from '../overlays/Models';
import { Pinned } from '../overlays/Pinned';
import { Sweep } from '../overlays/Sweep';

export function Overlays(): ReactNode {
  const { overlay, quantity, against } = useSettings('overlay', 'quantity', 'against');
  return (
    <>
      <div className="toolbar">
        <Choice name="overlay" />
        <Choice name="quantity" look="select" />
        <Choice name="pair" />
        <Choice name="axes" />
        {(quantity === 'frequencyCut' || quantity === 'decay') && <NumberControl name="k" />}
        {quantity === 'waveNumberCut' && <NumberControl name="omega" />}
      </div>
      {overlay === 'models' && <IdleKnobNote knobs={[against]} />}
      {overlay === 'models' ? <Models /> : overlay === 'sweep' ? <Sweep /> : <Pinned />}
    </>
  );
}
