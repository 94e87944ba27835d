import { InputError } from '../../base/input-error';
import { sum } from '../../numerics/arrays';
import { dotProduct } from '../../numerics/least-squares';
import { isTheory } from '../../settings/fit-parameters';
import type { Settings } from '../../settings/settings';
import { diagnose } from './diagnose';
import { describeIdle, extrasFor } from './extras';
import { targetFromMeasurement, type Measured } from './measured-target';
import { toFittedCurve, unitNames, withPhysicalValue } from './own-units';
import { countPoints, describeLeftOut, selectCurves } from './points';
import type { FitResult } from './result';
import { fitShapes } from './shape-fit';
import { targetFromSpectra, type Simulated } from './simulated-target';
import { THEORIES } from './theories';
import { fitTheory } from './theory-fit';

export type FitData = Measured | Simulated;

export interface FitOptions {
  onProgress?: (share: number) => void;
  theories?: typeof THEORIES;
}

function checkSignal(
  data: FitData,
  { contrast, contrastA, contrastB, contrastX, scattering }: Settings,
): void {
  if (contrast && !contrastA && !contrastB && !contrastX)
    throw new InputError('Every scattering length is 0, so nothing scatters.');
  if ('spectra' in data && scattering === 'incoherent')
    throw new InputError(
      'A simulation’s spectra are coherent, so they cannot be fitted as incoherent scattering.',
    );
}

/** Fits the model that `settings.fitShape` names. */
export function fitModel(data: FitData, settings: Settings, options: FitOptions = {}): FitResult {
  const { onProgress = () => undefined, theories = THEORIES } = options;
  const shape = settings.fitShape;
  checkSignal(data, settings);
  const target =
    'spectra' in data ? targetFromSpectra(data, settings) : targetFromMeasurement(data, settings);
  if (isTheory(shape) && target.obstacle)
    throw new InputError(`${target.obstacle} A theory needs this, though a line shape does not.`);
  const extras = extrasFor(target, settings);
  const curves = selectCurves(target, settings);
  const solution = isTheory(shape)
    ? fitTheory(curves, theories[shape], settings, extras, onProgress)
    : fitShapes(curves, shape, target.kind, extras, onProgress);

  const { parameters, correlations, values, parameterCount } = solution;
  const chiSquared = sum(solution.curves.map(({ mix }) => dotProduct(mix.residual, mix.residual)));
  const degreesOfFreedom = countPoints(curves) - parameterCount;
  const fit: Omit<FitResult, 'warnings' | 'notes'> = {
    shape,
    kind: target.kind,
    scattering: isTheory(shape) || target.kind === 'simulated' ? settings.scattering : 'either',
    units: unitNames(target, settings),
    parameters: parameters.map((parameter) => withPhysicalValue(parameter, target, settings)),
    correlations,
    values,
    chiSquared,
    reducedChiSquared: chiSquared / degreesOfFreedom,
    parameterCount,
    degreesOfFreedom,
    leftOut: countPoints(target.curves) - countPoints(curves),
    curves: curves.map((curve, n) => toFittedCurve(curve, solution.curves[n], target, settings)),
  };
  return {
    ...fit,
    warnings: [...diagnose(fit, solution, extras, target), ...solution.warnings, ...target.caveats],
    notes: [...describeLeftOut(target, curves), ...describeIdle(target, settings)],
  };
}
