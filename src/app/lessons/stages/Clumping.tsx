import { useMemo, type ReactNode } from 'react';
import { PlotPanel } from '../../plots/PlotPanel';
import { unevennessFigure } from '../figures';
import { useSpectraNowAndBefore } from '../use-spectra';
import { BesideBox } from './BesideBox';

export function Clumping(): ReactNode {
  const { now, before } = useSpectraNowAndBefore('collapse');
  return (
    <BesideBox>
      <PlotPanel
        title="How uneven the density is"
        figure={useMemo(() => unevennessFigure(now, before), [now, before])}
        caption="Averaged since you last moved the slider. Few long ripples fit in the box, so the left end is jagged."
      />
    </BesideBox>
  );
}
