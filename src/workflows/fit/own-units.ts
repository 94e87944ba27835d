// From the theory's units back to the user's.
import { ENERGY_UNITS } from '../../formats/measured/units';
import { sum } from '../../numerics/arrays';
import type { FitSettings } from '../../settings/fit-parameters';
import type { Knob } from '../../settings/knobs';
import type { FitCurve } from './points';
import {
  QUANTITIES,
  type FitResult,
  type FittedCurve,
  type FittedParameter,
  type Quantities,
  type Quantity,
} from './result';
import type { Solution } from './solution';
import type { Target, Unit } from './target';

/** That in which a relaxation time is given: the file's own, or ps beside an energy. */
function timeUnitOf({ kind, units: { x } }: Target, { timeScale }: FitSettings): Unit {
  if (kind === 'decay') return x;
  if (!x.name) return { name: x.name, size: 1 / x.size };
  return x.name in ENERGY_UNITS
    ? { name: 'ps', size: 1 / timeScale }
    : { name: x.name.replace('rad/', ''), size: 1 / x.size };
}

export function unitNames(target: Target, settings: FitSettings): FitResult['units'] {
  return { q: target.units.q.name, x: target.units.x.name, time: timeUnitOf(target, settings).name };
}

function inOwnUnits(quantities: Quantities, target: Target, settings: FitSettings): Quantities {
  const { size } = target.units.x;
  const rate = target.kind === 'decay' ? 1 / size : size;
  const sizes: Partial<Record<Quantity, number>> = {
    centre: rate,
    halfWidth: rate,
    secondHalfWidth: rate,
    relaxationTime: timeUnitOf(target, settings).size,
  };
  return Object.fromEntries(
    QUANTITIES.flatMap((quantity) =>
      ([quantity, `${quantity}Error`] as const)
        .filter((key) => key in quantities)
        .map((key) => [key, quantities[key]! / (sizes[quantity] ?? 1)]),
    ),
  );
}

export function toFittedCurve(
  curve: FitCurve,
  { signals, centre, mix, quantities }: Solution['curves'][number],
  target: Target,
  settings: FitSettings,
): FittedCurve {
  const { q, x, value, error, weight } = curve;
  const { units, kind } = target;
  const lines = signals.map((signal) => curve.observe(signal)(centre));
  return {
    q,
    [kind === 'decay' ? 'time' : 'omega']: x,
    fileQ: q / units.q.size,
    fileX: x.map((at) => at / units.x.size),
    value,
    error,
    amplitude: sum(mix.amplitudes.slice(0, signals.length)),
    background: mix.background,
    slope: mix.slope * units.x.size,
    centre: 0,
    elasticFraction: 0,
    ...inOwnUnits(quantities, target, settings),
    model: value.map((datum, n) => datum - mix.residual[n] / weight[n]),
    quasielastic: x.map((_, n) => sum(lines.map((line, c) => mix.amplitudes[c] * line[n]))),
    residual: Array.from(mix.residual),
  };
}

type Dimension = readonly [unit: string, length: number, time: number];
const FRICTION: Dimension = ['kT·ps/nm²', -2, 1];
const DIMENSIONS: Partial<Record<Knob, Dimension>> = {
  gamma: FRICTION,
  gammaA: FRICTION,
  gammaB: FRICTION,
  kappa: ['kT/nm²', -2, 0],
  tau: ['ps', 0, 1],
};

export function withPhysicalValue(
  parameter: FittedParameter,
  { units }: Target,
  settings: FitSettings,
): FittedParameter {
  const dimension = DIMENSIONS[parameter.name];
  if (!dimension || !units.q.name || !units.x.name) return parameter;
  const [unit, length, time] = dimension;
  const size = settings.lengthScale ** length * settings.timeScale ** time;
  return { ...parameter, physical: { value: parameter.value * size, error: parameter.error * size, unit } };
}
