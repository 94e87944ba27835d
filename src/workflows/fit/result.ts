// What a fit finds. Each error is one standard error, and NaN where the data do not fix the value.
import type { FitSettings } from '../../settings/fit-parameters';
import type { Knob } from '../../settings/knobs';
import type { Settings } from '../../settings/settings';
import type { TheorySettings } from '../../settings/theory-parameters';
import type { Target } from './target';

export interface FittedParameter {
  name: Knob;
  value: number;
  /** NaN unless the parameter is `determined`. */
  error: number;
  /** `above`: the data give only a lower limit; `below`: only an upper one. `atBound`: the bound stopped it. */
  status: 'determined' | 'above' | 'below' | 'undetermined' | 'atBound';
  /** The same in laboratory units, where the data have those and the parameter has a dimension. */
  physical?: { value: number; error: number; unit: string };
}

/**
 * What is found at each q. Centres and widths are in the file's unit of energy; for a decay, a width is a rate
 * in the inverse of its unit of time. `halfWidth` is that of the line before the resolution, without its elastic part.
 */
export const QUANTITIES = [
  'halfWidth',
  'secondHalfWidth',
  'secondFraction',
  'relaxationTime',
  'stretching',
  'elasticFraction',
  'centre',
] as const;
export type Quantity = (typeof QUANTITIES)[number];
export type Quantities = Partial<Record<Quantity | `${Quantity}Error`, number>>;

export interface FittedCurve extends Quantities {
  /** In the theory's units, as are `omega` and `time`, of which a curve has one. */
  q: number;
  omega?: number[];
  time?: number[];
  /** The same in the file's units. */
  fileQ: number;
  fileX: number[];
  value: number[];
  error?: number[];
  /** The factor of the model's S(k,ω) or F(k,t) in the theory's units. A line shape has F(0) = 1. */
  amplitude: number;
  /** The background is `background` + `slope`·`fileX`. */
  background: number;
  slope: number;
  model: number[];
  /** The model without its background and its elastic line. */
  quasielastic: number[];
  /** (data − model)/error */
  residual: number[];
}

export interface FitResult {
  shape: FitSettings['fitShape'];
  kind: Target['kind'];
  /** What is being modelled. A line shape can stand for either. */
  scattering: Settings['scattering'] | 'either';
  /** The names of the file's units: empty for the theory's own, and absent where unknown. */
  units: { q?: string; x?: string; time?: string };
  /** Of a theory. A line shape's are in its curves. */
  parameters: FittedParameter[];
  /** Between the parameters, in their order. */
  correlations: number[][];
  /** The settings that the fit changed. */
  values: Partial<TheorySettings>;
  chiSquared: number;
  reducedChiSquared: number;
  /** All that was adjusted, amplitudes and backgrounds included. */
  parameterCount: number;
  degreesOfFreedom: number;
  /** Points outside the chosen range. */
  leftOut: number;
  curves: FittedCurve[];
  warnings: string[];
  /** What was left out or had no bearing, which is no fault of the fit. */
  notes: string[];
}
