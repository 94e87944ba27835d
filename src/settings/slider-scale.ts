import { clamp, linearSpace } from '../numerics/arrays';
import { roundTo } from '../base/decimal';
import type { NumberParameter, SliderScale } from './parameter';

/** The saturating scale is linear within about this distance of zero, and logarithmic beyond. */
export const KNEE = 3;

export const WARPS: Record<SliderScale, { to(value: number): number; from(warped: number): number }> = {
  linear: { to: (value) => value, from: (warped) => warped },
  log: { to: Math.log, from: Math.exp },
  saturating: { to: (value) => Math.asinh(value / KNEE), from: (warped) => KNEE * Math.sinh(warped) },
};

export function sliderRange(parameter: NumberParameter): readonly [number, number] {
  return parameter.slider ?? parameter.range;
}

/** Where a value lies on its slider, from 0 to 1. */
export function positionOf(parameter: NumberParameter, value: number): number {
  const [low, high] = sliderRange(parameter);
  const { to } = WARPS[parameter.scale];
  return (to(clamp(value, low, high)) - to(low)) / (to(high) - to(low));
}

/** The value at a slider position, rounded so that links stay readable. */
export function valueAt(parameter: NumberParameter, position: number): number {
  const [low, high] = sliderRange(parameter);
  const { to, from } = WARPS[parameter.scale];
  const value = clamp(from(to(low) + position * (to(high) - to(low))), low, high);
  if (parameter.integer) return Math.round(value);
  return roundTo(parameter.scale === 'log' ? value : Math.round(value * 1000) / 1000, 3);
}

/** Values evenly spaced as on the slider, by default over all of it. */
export function sliderValues(
  parameter: NumberParameter,
  count: number,
  slider = sliderRange(parameter),
): number[] {
  const [first, last] = slider.map((end) => clamp(end, ...parameter.range));
  const scale = parameter.scale === 'log' && Math.min(first, last) <= 0 ? 'linear' : parameter.scale;
  const { to, from } = WARPS[scale];
  return linearSpace(to(first), to(last), count).map(from);
}
