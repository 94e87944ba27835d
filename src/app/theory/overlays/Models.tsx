import { useMemo, type ReactNode } from 'react';
import { keysOf, PARAMETERS } from '../../../settings/settings';
import type { Model } from '../../../settings/theory-parameters';
import { Choice } from '../../controls/Choice';
import type { Line, LineFigure } from '../../plots/figure';
import { PlotPanel } from '../../plots/PlotPanel';
import { useSetting, useTheorySettings } from '../../state/settings';
import { CurvePanel, type LabelledVariant } from '../CurvePanel';
import { outOfRange, useScan } from '../scan';

const MODELS = keysOf(PARAMETERS.model.options);
const MODEL_LOOKS: Record<Model, Pick<Line, 'name' | 'colour' | 'style'>> = {
  paper: { name: 'Paper', colour: 'purple' },
  extended: { name: 'Extended', colour: 'orange', style: 'dashed' },
  full: { name: 'Full', colour: 'green' },
};

export function Models(): ReactNode {
  const settings = useTheorySettings();
  const variants = useMemo(
    () =>
      MODELS.map((model): LabelledVariant => ({
        settings: { ...settings, model },
        system: 'linked',
        ...MODEL_LOOKS[model],
      })),
    [settings],
  );
  const scan = useScan(MODELS);
  const figure = useMemo(
    (): LineFigure | undefined =>
      scan && {
        kind: 'lines',
        x: scan.axis,
        y: {
          title: 'v_{min}',
          scale: scan.points.flat().some(({ vMin }) => vMin > 50) ? 'log' : 'linear',
          include: [0],
        },
        lines: MODELS.map((model, n) => ({
          ...MODEL_LOOKS[model],
          x: scan.x,
          y: scan.points[n].map(({ vMin }) => vMin),
        })),
        bands: [...outOfRange(scan, scan.points[0], 'outside the paper’s range'), ...scan.bands],
        facts: { model: 'Field theory in its three models' },
      },
    [scan],
  );
  return (
    <div className="grid">
      <CurvePanel
        quantity={useSetting('quantity')}
        variants={variants}
        caption="A missing curve is collapsed, or its model has no answer."
      />
      <PlotPanel
        title="Least stable repulsion"
        tools={<Choice name="against" look="labelled" />}
        figure={figure}
        caption="The paper’s potentials stay as linking vanishes, and count each linker three times when it is strong."
      />
    </div>
  );
}
