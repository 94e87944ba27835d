import { useMemo, type ReactNode } from 'react';
import { stressTimeFigure } from '../../mechanics/curve-figures';
import { Handle } from '../../mechanics/Handle';
import { PlotPanel } from '../../plots/PlotPanel';
import { LOOKS } from '../../results/runs';
import { useLive, useLiveRun } from '../../state/live';
import { lessonFigure } from '../figures';
import { BesideBox } from './BesideBox';
import type { StageProps } from './stage';

export function Pulling({ hasPredicted }: StageProps): ReactNode {
  useLiveRun('curve');
  const curve = useLive((live) => live.curve);
  const figure = useMemo(() => {
    if (!curve?.time.length) return undefined;
    const { x, y, lines, facts } = stressTimeFigure([{ look: LOOKS.simulation, value: curve }], 'hand');
    return lessonFigure({ ...x, title: 'Time' }, { ...y, title: 'Stress' }, lines, facts);
  }, [curve]);
  return (
    <BesideBox handle={hasPredicted && <Handle />}>
      <PlotPanel
        title="How hard the gel pulls back"
        figure={figure}
        waiting={hasPredicted ? 'Drag the handle under the box.' : 'This appears once you stretch the gel.'}
        caption="The dots are measured, and the line is their running average."
      />
    </BesideBox>
  );
}
