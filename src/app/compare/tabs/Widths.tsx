import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/decimal';
import type { Curve } from '../../../workflows/compare/comparison';
import { Callout } from '../../controls/Callout';
import type { Line, LineFigure } from '../../plots/figure';
import { PlotPanel } from '../../plots/PlotPanel';
import { conventionOf, timesAsLarge } from '../../results/describe';
import { datasetsOf } from '../../results/runs';
import { halfWidthsOf } from '../../results/half-widths';
import { useWeighting } from '../../results/use-weighting';
import { isSigned, symbolOf, weightingFacts, type Weighting } from '../../results/weighting';
import { curvesFor, THROUGH_WINDOW, type Dataset } from '../shape-figures';
import type { Subject } from '../subject';
import { useShapes, type Shapes } from '../use-shapes';

function measuredWidths({ look, spectra }: Dataset, shown: Weighting): Line[] {
  const x = spectra.shells.map(({ q }) => q);
  const widths = halfWidthsOf(spectra, shown);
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

function widthsFigure(runs: Shapes[], [first, ...others]: Dataset[]): LineFigure {
  const [{ spectra, shown }] = runs;
  const x = spectra.shells.map(({ q }) => q);
  return {
    kind: 'lines',
    x: { title: 'q', scale: 'log' },
    y: { title: `Half-width of ${symbolOf('S', shown)}`, scale: 'log' },
    lines: [
      ...curvesFor(
        runs.map(({ shapes }) => shapes[0]),
        others,
      ).map(({ look, curve, run }) => ({
        ...look,
        x,
        y: runs[run].shapes.map((shape) => shape[curve]?.halfWidth ?? NaN),
      })),
      ...[{ ...first, spectra }, ...others].flatMap((dataset) => measuredWidths(dataset, shown)),
    ],
    facts: {
      ...weightingFacts(shown, spectra),
      hasTheory: true,
      key: `${THROUGH_WINDOW}. Triangles are upper bounds`,
    },
  };
}

function verdict({ spectra, shown, shapes }: Shapes): string {
  const resolved = halfWidthsOf(spectra, shown).flatMap((width, n) =>
    width.resolved ? [{ q: spectra.shells[n].q, n, width: width.value }] : [],
  );
  const span = (curve: Curve): string | undefined => {
    const ratios = resolved
      .map(({ n, width }) => (shapes[n][curve]?.halfWidth ?? NaN) / width)
      .filter(Number.isFinite);
    return ratios.length
      ? `between ${timesAsLarge(Math.min(...ratios))} and ${timesAsLarge(Math.max(...ratios))} the data’s`
      : undefined;
  };
  const [paper, chains] = [span('linked'), span('chains')];
  if (!paper && !chains) return 'No shell yet has both a resolved width and a theory to set against it.';
  const opening = `In the ${resolved.length} resolved shells, from q = ${formatNumber(resolved[0].q)} up, the cross-linked theory’s width is ${paper ?? 'not defined'}.`;
  return chains ? `${opening} The chain model’s is ${chains}.` : opening;
}

export function Widths({ runs, waiting }: Subject): ReactNode {
  const datasets = useMemo(() => datasetsOf(runs), [runs]);
  const shown = useWeighting(runs);
  const shapes = useShapes(datasets[0]?.spectra, datasets[0]?.chain, shown, true);
  const ofControl = useShapes(datasets[1]?.spectra, datasets[1]?.chain, shown, true);
  const figure = useMemo(
    () =>
      shapes && datasets.length && !isSigned(shapes.shown)
        ? widthsFigure(ofControl?.shown === shapes.shown ? [shapes, ofControl] : [shapes], datasets)
        : undefined,
    [shapes, ofControl, datasets],
  );
  return (
    <>
      <div className="grid one">
        <PlotPanel
          title="Half-width against q"
          figure={figure}
          waiting={shapes ? 'A cross term changes sign, so it has no width. Choose AA, BB or ρρ.' : waiting}
          caption={`Triangles are upper bounds: F has not decayed inside the window. The theory goes through the same window. ${shapes ? conventionOf(shapes.spectra, shapes.shown) : ''}`}
        />
      </div>
      {figure && <Callout>{verdict(shapes!)}</Callout>}
    </>
  );
}
