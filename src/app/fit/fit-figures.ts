import { formatNumber } from '../../base/decimal';
import { isTheory } from '../../settings/fit-parameters';
import { KNOBS } from '../../settings/knobs';
import { PARAMETERS } from '../../settings/settings';
import { titleOf, withUnit } from '../../workflows/fit/describe';
import type { FitResult, FittedCurve, Quantity } from '../../workflows/fit/result';
import type { Facts } from '../plots/facts';
import type { Axis, Line, LineFigure } from '../plots/figure';
import { describeShown, spreadOut } from '../plots/spread-out';
import { withError } from '../results/describe';

function abscissa({ kind, units, curves }: FitResult): Axis {
  const name = kind === 'decay' ? 'Time' : kind === 'simulated' || units.x === '' ? 'ω' : 'Energy';
  return {
    title: withUnit(name, units.x),
    scale: curves.some(({ fileX }) => fileX[0] < 0) ? 'linear' : 'log',
  };
}

function fitFacts({ shape, kind, curves, units, parameters }: FitResult, key?: string): Facts {
  const { fileQ } = curves[0];
  const name = PARAMETERS.fitShape.options[shape].replace(/^./, (first) => first.toLowerCase());
  const found = parameters.map(
    (parameter) =>
      `${KNOBS[parameter.name].symbol} = ${withError(parameter)}${parameter.status === 'determined' ? '' : ' (not determined)'}`,
  );
  const lone = curves.length === 1 && `At q = ${formatNumber(fileQ)} ${units.q ?? ''}`.trim();
  return {
    model: `Fitted: ${name}${found.length ? `, with ${found.join(', ')} in its own units` : ''}`,
    pair: kind === 'simulated' || isTheory(shape) ? 'chosen' : undefined,
    convention: kind === 'simulated' ? 'chosen' : undefined,
    hasTheory: shape === 'theory',
    key: [fileQ > 0 && (lone || (units.q && `Wave numbers are in ${units.q}`)), key]
      .filter(Boolean)
      .join('. '),
  };
}

function shownCurves({
  curves,
}: FitResult): { curve: FittedCurve; look: Pick<Line, 'name' | 'colour' | 'x'> }[] {
  return spreadOut(curves).map(({ item: curve, place, colour }) => {
    const name = curve.fileQ
      ? `q = ${formatNumber(curve.fileQ)}`
      : curves.length > 1
        ? `Curve ${place + 1}`
        : 'Data';
    return { curve, look: { name, colour: curves.length > 1 ? colour : 'grey', x: curve.fileX } };
  });
}

/** On its own, a curve has room for the parts of its fit. */
function partsOf({ fileX: x, model, quasielastic, background, slope, elasticFraction }: FittedCurve): Line[] {
  const floor = x.map((at) => background + slope * at);
  const parts: Line[] = [{ name: 'Fit', colour: 'purple', bold: true, x, y: model }];
  if (elasticFraction)
    parts.push({
      name: 'Without the elastic line',
      colour: 'orange',
      style: 'dashed',
      x,
      y: quasielastic.map((y, n) => y + floor[n]),
    });
  if (background) parts.push({ name: 'Background', colour: 'grey', style: 'dotted', x, y: floor });
  return parts;
}

export function dataFigure(fit: FitResult): LineFigure {
  const { curves, kind } = fit;
  const shown = shownCurves(fit);
  const fits =
    curves.length === 1
      ? partsOf(curves[0])
      : shown.map(({ curve, look }): Line => ({
          ...look,
          name: `${look.name}, fit`,
          y: curve.model,
          unlisted: true,
        }));
  const isPositive = curves.every(({ model }) => model.some((value) => value > 0));
  return {
    kind: 'lines',
    x: abscissa(fit),
    y: {
      title: `${kind === 'decay' ? 'F(q,t)' : 'S(q,ω)'}, in the data’s units`,
      scale: kind === 'decay' ? 'linear' : isPositive ? 'log' : 'signed',
    },
    lines: [...shown.map(({ curve, look }): Line => ({ ...look, y: curve.value, style: 'points' })), ...fits],
    facts: fitFacts(fit, `${describeShown(curves)}. Points are data, and lines the fit`),
  };
}

export function residualFigure(fit: FitResult): LineFigure {
  return {
    kind: 'lines',
    x: abscissa(fit),
    y: { title: fit.curves[0].error ? '(data − fit) / error' : 'data − fit', scale: 'linear' },
    lines: shownCurves(fit).map(({ curve, look }) => ({ ...look, y: curve.residual, style: 'points' })),
    facts: fitFacts(fit, describeShown(fit.curves)),
  };
}

/** Points with their errors, or a theory's own curve. Values that the data do not fix are left out. */
function lineOf(fit: FitResult, quantity: Quantity, power: number, colour: Line['colour']): Line {
  const curves = fit.curves.toSorted((a, b) => a.fileQ - b.fileQ);
  const line = { name: titleOf(quantity, fit), colour, x: curves.map(({ fileQ }) => fileQ ** power) };
  if (!(`${quantity}Error` in curves[0])) return { ...line, y: curves.map((curve) => curve[quantity]!) };
  const error = curves.map((curve) => curve[`${quantity}Error`]!);
  const limit = quantity === 'elasticFraction' ? 0.5 : Infinity;
  return {
    ...line,
    style: 'points',
    error,
    y: curves.map((curve, n) => (error[n] < limit ? curve[quantity]! : NaN)),
  };
}

export function widthFigure(fit: FitResult): LineFigure {
  const unit = fit.units.q && `${fit.units.q}²`;
  const second = fit.shape === 'twoLorentzians' ? [lineOf(fit, 'secondHalfWidth', 2, 'orange')] : [];
  return {
    kind: 'lines',
    x: { title: withUnit('q²', unit), scale: fit.kind === 'simulated' ? 'log' : 'linear', include: [0] },
    y: {
      title: titleOf('halfWidth', { ...fit, shape: 'lorentzian' }),
      scale: fit.kind === 'simulated' ? 'log' : 'linear',
      include: [0],
    },
    lines: [lineOf(fit, 'halfWidth', 2, 'purple'), ...second],
    facts: fitFacts(fit),
  };
}

export function elasticFigure(fit: FitResult): LineFigure {
  return {
    kind: 'lines',
    x: { title: withUnit('q', fit.units.q), scale: 'linear', include: [0] },
    y: { title: 'Elastic share', scale: 'linear', include: [0] },
    lines: [lineOf(fit, 'elasticFraction', 1, 'purple')],
    facts: fitFacts(fit),
  };
}
