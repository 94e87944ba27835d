import { useMemo, type ReactNode } from 'react';
import { formatCount, formatNumber, roundTo } from '../../base/decimal';
import { KNOBS } from '../../settings/knobs';
import { FIT_STATUS } from '../../workflows/fit/describe';
import type { FitResult } from '../../workflows/fit/fit';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Table } from '../controls/Table';
import { spreadOut } from '../data/MeasuredData';
import { NpzButton } from '../export/NpzButton';
import type { Line, LineFigure } from '../plots/figure';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { withError } from '../results/describe';
import { changeSettings } from '../state/settings';

export function FitSummary({ fit }: { fit: FitResult }): ReactNode {
  const { parameters, correlations, values, reducedChiSquared, degreesOfFreedom, warnings } = fit;
  const symbols = parameters.map(({ name }) => KNOBS[name].symbol!);
  const moveSliders = (): void =>
    changeSettings(
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, roundTo(value as number, 6)])),
    );
  return (
    <Panel
      title={`Reduced χ² = ${formatNumber(reducedChiSquared)}`}
      caption={`${formatCount(degreesOfFreedom)} degrees of freedom. Fitted values are calibrated on these data, not predicted.`}
      tools={
        <>
          <NpzButton name="fit" contents={() => fit} />
          <Button look="primary" onClick={moveSliders}>
            Move the sliders to the fit
          </Button>
        </>
      }
    >
      <Table
        head={['Parameter', 'Value', ...symbols.map((symbol) => `Correlation with ${symbol}`)]}
        rows={parameters.map((parameter, n) => [
          KNOBS[parameter.name].name,
          parameter.status === 'determined' ? withError(parameter) : `(${formatNumber(parameter.value)})`,
          ...correlations[n].map((value) => formatNumber(Math.round(100 * value) / 100)),
        ])}
      />
      {[
        ...parameters
          .filter(({ status }) => status !== 'determined')
          .map(({ name, status }) => `${KNOBS[name].name} is ${FIT_STATUS[status]}.`),
        ...warnings,
      ].map((warning) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
    </Panel>
  );
}

function fitFigures({ curves }: FitResult): LineFigure[] {
  const shown = spreadOut(curves).map((curve, n, all) => ({
    ...curve,
    look: { name: `q = ${formatNumber(curve.q)}`, colour: n / Math.max(all.length - 1, 1), x: curve.omega },
  }));
  const x = {
    title: 'ω, in the theory’s units',
    scale: curves.some(({ omega }) => omega[0] < 0) ? 'linear' : 'log',
  } as const;
  const lines = shown.flatMap(({ look, value, model }): Line[] => [
    { ...look, y: value, style: 'points' },
    { ...look, name: `${look.name}, fit`, y: model, unlisted: true },
  ]);
  const isPositive = curves.every(({ model }) => Math.max(...model) > 0);
  return [
    {
      kind: 'lines',
      x,
      y: { title: 'S(q,ω), in the data’s units', scale: isPositive ? 'log' : 'signed' },
      lines,
    },
    {
      kind: 'lines',
      x,
      y: { title: curves[0].error ? '(data − fit) / error' : 'data − fit', scale: 'linear' },
      lines: shown.map(({ look, residual }) => ({ ...look, y: residual, style: 'points' })),
    },
  ];
}

export function FitPlots({ fit }: { fit: FitResult }): ReactNode {
  const figures = useMemo(() => fitFigures(fit), [fit]);
  return (
    <>
      <PlotPanel
        title="Data and fit"
        figure={figures[0]}
        caption={`Points are data and lines the fit, for ${spreadOut(fit.curves).length} of the ${fit.curves.length} spectra that were fitted together.`}
      />
      <PlotPanel
        title="Residuals"
        figure={figures[1]}
        caption="A good fit leaves an even scatter within about ±2, with no pattern."
      />
    </>
  );
}
