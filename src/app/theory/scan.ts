import { useCallback } from 'react';
import { formatNumber } from '../../base/decimal';
import { knobValue } from '../../settings/knobs';
import type { NumberParameter } from '../../settings/parameter';
import { PARAMETERS, type Settings } from '../../settings/settings';
import { sliderRange, sliderValues } from '../../settings/slider-scale';
import { knobFor } from '../../settings/start';
import type { Model, TheorySettings } from '../../settings/theory-parameters';
import type { ScanPoint } from '../../theory/scan';
import type { Axis, Band } from '../plots/figure';
import { useSetting, useTheorySettings } from '../state/settings';
import { useTheory, type Theory } from '../state/theory';

const POINTS = 120;

/** An axis laid out like the parameter's slider. */
export function sliderAxis(parameter: NumberParameter): Axis {
  // The bar over a symbol does not survive in plot text.
  return {
    title: `${parameter.name} ${parameter.symbol?.replace('\u0304', '')}`,
    scale: parameter.scale,
    range: [...sliderRange(parameter)],
  };
}

export interface Scan {
  axis: Axis;
  x: number[];
  /** Marks the current value. */
  bands: Band[];
  /** For each model asked for. */
  points: ScanPoint[][];
}

function scanned(
  against: Settings['against'],
  settings: TheorySettings,
): { parameter: NumberParameter; now?: number } {
  if (against === 'k') return { parameter: PARAMETERS.k };
  if (against !== 'links')
    return { parameter: knobFor(against, settings.coupled), now: knobValue(settings, against) };
  const { epsilon, muA, muB } = settings;
  return {
    parameter: { ...knobFor('epsilon', settings.coupled), name: 'Link advantages', symbol: 'ε = μ' },
    now: epsilon === muA && muA === muB ? epsilon : undefined,
  };
}

/** The potentials of each model against the chosen parameter. `models` must be memoised. */
export function useScan(models: readonly Model[]): Scan | undefined {
  const settings = useTheorySettings();
  const against = useSetting('against');
  return useTheory(
    useCallback(
      async (theory: Theory): Promise<Scan> => {
        const { parameter, now } = scanned(against, settings);
        const x = sliderValues(parameter, POINTS);
        const points = await Promise.all(
          models.map((model) => theory.scan({ ...settings, model }, against, x)),
        );
        return {
          axis: sliderAxis(parameter),
          x,
          points,
          bands: now === undefined ? [] : [{ from: now, to: now, label: `set to ${formatNumber(now)}` }],
        };
      },
      [settings, against, models],
    ),
  );
}

/** The stretches of a scan in which a model is outside its range. */
export function outOfRange({ x }: Scan, points: ScanPoint[], label: string): Band[] {
  const bands: Band[] = [];
  points.forEach(({ inRange }, n) => {
    if (inRange) return;
    if (points[n - 1]?.inRange !== false) bands.push({ from: x[n], to: x[n], label });
    bands[bands.length - 1].to = x[n];
  });
  return bands.filter(({ from, to }) => from !== to);
}
