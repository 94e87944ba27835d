import { useMemo, type ReactNode } from 'react';
import { isTheory } from '../../settings/fit-parameters';
import type { FitResult } from '../../workflows/fit/result';
import { PlotPanel } from '../plots/PlotPanel';
import { describeShown } from '../plots/spread-out';
import { dataFigure, elasticFigure, residualFigure, widthFigure } from './fit-figures';

export function FitPlots({ fit }: { fit: FitResult }): ReactNode {
  const { curves } = fit;
  const figures = useMemo(() => {
    const hasSeries = fit.curves.length > 1 && fit.curves.every(({ fileQ }) => fileQ > 0);
    return {
      data: dataFigure(fit),
      residuals: residualFigure(fit),
      width: hasSeries && widthFigure(fit),
      elastic: hasSeries && 'elasticFractionError' in fit.curves[0] && elasticFigure(fit),
    };
  }, [fit]);
  // Another model has other axes, so its plots start afresh.
  const key = `${fit.shape} ${fit.kind} ${fit.units.x}`;
  return (
    <>
      <div className="piled">
        <PlotPanel
          key={`data ${key}`}
          title="Data and fit"
          figure={figures.data}
          caption={`${describeShown(curves)}. Points are data, and lines the fit.`}
        />
        <PlotPanel
          key={`residuals ${key}`}
          title="Residuals"
          figure={figures.residuals}
          caption="A good fit leaves an even scatter within about ±2, with no pattern."
        />
      </div>
      {figures.width && (
        <PlotPanel
          key={`width ${key}`}
          title={`${fit.kind === 'decay' ? 'Rate' : 'Width'} against q²`}
          figure={figures.width}
          caption={`${isTheory(fit.shape) ? 'The fitted theory’s own. ' : ''}Free diffusion is proportional to q², with D as the factor; jumps level off.`}
        />
      )}
      {figures.elastic && (
        <PlotPanel
          key={`elastic ${key}`}
          title="Elastic share"
          figure={figures.elastic}
          caption="The part that does not decay in the time that the instrument sees. Confined motion makes it fall with q."
        />
      )}
    </>
  );
}
