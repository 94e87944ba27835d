import { useMemo, type ReactNode } from 'react';
import { logSpace } from '../../../numerics/arrays';
import { formatNumber } from '../../../base/decimal';
import type { TheorySettings } from '../../../settings/theory-parameters';
import { linkerDiffusion, linkerDisplacements, linkerExtension } from '../../../theory/linker';
import type { Axis, LineFigure } from '../../plots/figure';
import { PlotPanel } from '../../plots/PlotPanel';
import { useTheorySettings } from '../../state/settings';

const TIMES = logSpace(1e-3, 1e3, 120);
const TIME_AXIS: Axis = { title: 't', scale: 'log', range: [1e-3, 1e3] };

function linkerFigures(settings: TheorySettings): LineFigure[] {
  const { rate, variance } = linkerExtension(settings);
  const displacements = TIMES.map((time) => linkerDisplacements(settings, time));
  return [
    {
      kind: 'lines',
      x: TIME_AXIS,
      y: { title: 'Mean squared change', scale: 'log' },
      lines: [
        { name: 'Centre', colour: 'X', x: TIMES, y: displacements.map(({ centre }) => centre) },
        { name: 'One end', colour: 'ink', style: 'dotted', x: TIMES, y: displacements.map(({ end }) => end) },
        {
          name: 'Extension',
          colour: 'purple',
          style: 'dashed',
          x: TIMES,
          y: displacements.map(({ extension }) => extension),
        },
      ],
    },
    {
      kind: 'lines',
      x: TIME_AXIS,
      y: { title: '⟨y_i(0) y_i(t)⟩', scale: 'linear', include: [0] },
      lines: [
        {
          name: 'Extension',
          colour: 'purple',
          x: TIMES,
          y: TIMES.map((time) => variance * Math.exp(-rate * time)),
        },
      ],
      bands: [{ from: 1 / rate, to: 1 / rate, label: 'γ/2κ' }],
    },
  ];
}

export function Linker(): ReactNode {
  const settings = useTheorySettings();
  const figures = useMemo(() => linkerFigures(settings), [settings]);
  const { rate, variance } = linkerExtension(settings);
  return (
    <div className="grid">
      <PlotPanel
        title={`It diffuses with D = ${formatNumber(linkerDiffusion(settings))}`}
        figure={figures[0]}
        caption="The centre wanders without bound; the spring bounds the extension. Try γ and λ."
      />
      <PlotPanel
        title={`Its extension relaxes at a rate of ${formatNumber(rate)}`}
        figure={figures[1]}
        caption={`One component of the vector between its ends, of variance ${formatNumber(variance)}. Try κ: it acts here in every model.`}
      />
    </div>
  );
}
