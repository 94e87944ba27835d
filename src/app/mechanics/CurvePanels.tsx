import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import type { Settings } from '../../settings/settings';
import { Table } from '../controls/Table';
import { PlotPanel } from '../plots/PlotPanel';
import { withError } from '../results/describe';
import { having, type ResultsProps } from '../results/runs';
import {
  SMOOTHING,
  STRESS_DEFINITIONS,
  stressStrainFigure,
  stressTimeFigure,
  type ShownCurve,
} from './curve-figures';

const IN_TIME: Record<Settings['protocol'], string> = {
  hand: 'Hold still, and the stress relaxes as links let go. Return, and new links heal the gel at its old shape.',
  ramp: 'The stress builds during the ramp, and then relaxes as links let go.',
  step: 'Bonds and chains relax first. What is left is the network’s, until its links let go.',
  oscillation: 'The latest cycles. A solid’s stress keeps in step with the strain, and a liquid’s leads it.',
};

function Moduli({ curves }: { curves: ShownCurve[] }): ReactNode {
  const rows = curves.flatMap(({ look, value: { oscillation: found } }) =>
    found
      ? [
          [
            look.name,
            formatNumber(found.omega),
            withError({ value: found.storage, error: found.storageError }),
            withError({ value: found.loss, error: found.lossError }),
            String(found.cycles),
          ],
        ]
      : [],
  );
  return rows.length ? (
    <Table head={['', 'ω', 'G′', 'G″', 'Cycles']} rows={rows} />
  ) : (
    <p className="note">G′ and G″ appear after three cycles.</p>
  );
}

export function CurvePanels({
  runs,
  waiting,
  protocol,
}: ResultsProps & Pick<Settings, 'protocol'>): ReactNode {
  const curves = useMemo(() => having(runs, 'curve').filter(({ value }) => value.time.length > 0), [runs]);
  const figures = useMemo(
    () => (curves.length ? [stressStrainFigure(curves, protocol), stressTimeFigure(curves, protocol)] : []),
    [curves, protocol],
  );
  const curve = curves.at(0)?.value;
  const subject = curve?.oscillation
    ? `The mean cycle. At a small strain its tilt is ${curve.mode === 'stretch' ? '3G′' : 'G′'}; its area is the work lost.`
    : 'The slope is the stiffness, and a loop’s area is the work lost.';
  return (
    <>
      <PlotPanel
        title="Stress against strain"
        figure={figures[0]}
        waiting={waiting}
        caption={`${subject} ${SMOOTHING}. ${curve ? `${STRESS_DEFINITIONS[curve.mode]}.` : ''}`}
      >
        {protocol === 'oscillation' && curve && <Moduli curves={curves} />}
      </PlotPanel>
      <PlotPanel title="Stress in time" figure={figures[1]} waiting={waiting} caption={IN_TIME[protocol]} />
    </>
  );
}
