import { useMemo, type ReactNode } from 'react';
import type { Spectra } from '../../../analysis/spectra';
import { logSpace } from '../../../numerics/arrays';
import type { Look } from '../../compare/shape-figures';
import type { Line } from '../../plots/figure';
import { PlotPanel } from '../../plots/PlotPanel';
import { LOOKS } from '../../results/runs';
import { useLiveChain } from '../../state/live-chain';
import { useSetting } from '../../state/settings';
import { SYSTEM_LOOKS } from '../../theory/labels';
import { BEFORE, lessonFigure, RIPPLE_LEFT, rippleFacts, rippleLine } from '../figures';
import { useChainDecay } from '../use-decays';
import { useSpectraNowAndBefore } from '../use-spectra';
import { useStart } from '../use-start';
import { BesideBox } from './BesideBox';

const TIMES = logSpace(0.3, 100, 60);

export function Linking(): ReactNode {
  const start = useStart('linking');
  const atStart = useMemo(() => ({ settings: start }), [start]);
  const { now, before } = useSpectraNowAndBefore('linking');
  const q = (now ?? before)?.shells.at(-1)!.q ?? start.qMax;
  const isMoved = useSetting('epsilon') !== start.epsilon;
  const model = useChainDecay(useLiveChain(), q, TIMES);
  const modelBefore = useChainDecay(isMoved ? atStart : undefined, q, TIMES);
  const figure = useMemo(() => {
    const dots = (spectra: Spectra | undefined, look: Look): Line[] =>
      spectra ? [rippleLine(spectra, q, look)] : [];
    return (
      model &&
      lessonFigure(
        { title: 'Time', scale: 'log', range: [TIMES[0], TIMES.at(-1)!] },
        RIPPLE_LEFT,
        [
          ...(modelBefore ? [{ ...BEFORE, name: 'Chain model, before', x: TIMES, y: modelBefore }] : []),
          ...dots(before, { ...BEFORE, name: 'Simulation, before', style: 'hollow' }),
          { ...SYSTEM_LOOKS.chains, x: TIMES, y: model },
          ...dots(now, LOOKS.simulation),
        ],
        rippleFacts(q, now),
      )
    );
  }, [now, before, model, modelBefore, q]);
  return (
    <BesideBox>
      <PlotPanel
        title="A ripple fading"
        figure={figure}
        caption="The ripple is about five beads long. The time axis is logarithmic, to show early and late together."
      />
    </BesideBox>
  );
}
