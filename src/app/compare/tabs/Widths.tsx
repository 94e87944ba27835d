import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/decimal';
import { isCrossPair, type Pair } from '../../../model/species';
import { SYSTEMS } from '../../../theory/systems';
import { Callout } from '../../controls/Callout';
import type { Line, LineFigure } from '../../plots/figure';
import { PlotPanel } from '../../plots/PlotPanel';
import { conventionOf } from '../../results/describe';
import { datasetsOf } from '../../results/runs';
import { subscripted, SYSTEM_LOOKS } from '../../theory/labels';
import type { Dataset } from '../shape-figures';
import type { Subject } from '../subject';
import { useShapes, type Shapes } from '../use-shapes';
import { timesAsLarge } from './Shapes';

function measuredWidths({ look, spectra: { shells } }: Dataset, pair: Pair): Line[] {
  const x = shells.map(({ q }) => q);
  const widths = shells.map(({ pairs }) => pairs[pair].halfWidth);
  return [
    {
      ...look,
      x,
      y: widths.map(({ value, resolved }) => (resolved ? value : NaN)),
      error: widths.map(({ error }) => error),
    },
    {
      ...look,
      name: `${look.name}, unresolved`,
      style: 'bound',
      x,
      y: widths.map(({ value, resolved }) => (resolved ? NaN : value)),
    },
  ];
}

function widthsFigure(
  { spectra, pair, shapes }: Shapes,
  [first, ...others]: Dataset[],
  dataOnly: boolean,
): LineFigure {
  const x = spectra.shells.map(({ q }) => q);
  return {
    kind: 'lines',
    x: { title: 'q', scale: 'log' },
    y: { title: `Half-width of ${subscripted('S', pair)}`, scale: 'log', include: dataOnly ? [0.06, 2] : [] },
    lines: [
      ...(dataOnly ? [] : SYSTEMS).map((system) => ({
        ...SYSTEM_LOOKS[system],
        x,
        y: shapes.map((shape) => shape[system]?.halfWidth ?? NaN),
      })),
      ...[{ ...first, spectra }, ...others].flatMap((dataset) => measuredWidths(dataset, pair)),
    ],
  };
}

function verdict({ spectra, pair, shapes }: Shapes): string {
  const compared = spectra.shells
    .map(({ q, pairs }, n) => ({ q, ...pairs[pair].halfWidth, theory: shapes[n].linked?.halfWidth ?? NaN }))
    .filter(({ resolved, theory }) => resolved && Number.isFinite(theory));
  if (compared.length === 0)
    return 'No shell yet has both a resolved width and a cross-linked theory to set against it.';
  const ratios = compared.map(({ theory, value }) => theory / value);
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)].map(timesAsLarge);
  return `In the ${compared.length} resolved shells, from q = ${formatNumber(compared[0].q)} up, the cross-linked theory’s width is between ${least} and ${most} the data’s.`;
}

export function Widths({ runs, waiting, dataOnly = false }: Subject & { dataOnly?: boolean }): ReactNode {
  const datasets = useMemo(() => datasetsOf(runs), [runs]);
  const shapes = useShapes(datasets[0]?.spectra, true);
  const figure = useMemo(
    () =>
      shapes && datasets.length && !isCrossPair(shapes.pair)
        ? widthsFigure(shapes, datasets, dataOnly)
        : undefined,
    [shapes, datasets, dataOnly],
  );
  return (
    <>
      <div className="grid one">
        <PlotPanel
          title="Half-width against q"
          figure={figure}
          waiting={shapes ? 'A cross term changes sign, so it has no width. Choose AA, BB or ρρ.' : waiting}
          caption={`Triangles are upper bounds: F has not decayed inside the window. ${dataOnly ? '' : 'The theory goes through the same window. '}${shapes ? conventionOf(shapes.spectra) : ''}`}
        />
      </div>
      {figure && !dataOnly && <Callout>{verdict(shapes!)}</Callout>}
    </>
  );
}
