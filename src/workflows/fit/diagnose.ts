// What is amiss with a fit, and what would help.
import { formatNumber } from '../../base/decimal';
import { keysOf } from '../../settings/settings';
import type { Extras } from './linear-part';
import type { FitResult, FittedCurve } from './result';
import type { Solution } from './solution';
import type { Target } from './target';

const POOR_FIT = 3;
const LISTED = 5;

const MISSING: Record<keyof Extras, string> = {
  elastic: 'an elastic line (fitElastic)',
  background: 'a flat background (fitBackground)',
  slope: 'a sloping background (fitSlope)',
  centre: 'the peak’s centre (fitCentre)',
};

type Fit = Omit<FitResult, 'warnings' | 'notes'>;

function where(curves: FittedCurve[], isAmiss: (curve: FittedCurve) => boolean): string | undefined {
  const names = curves.flatMap((curve, n) => (isAmiss(curve) ? [formatNumber(curve.fileQ || n + 1)] : []));
  if (names.length === 0) return undefined;
  if (names.length === curves.length) return curves.length > 1 ? ' at every q' : '';
  const more = names.length > LISTED ? ` and ${names.length - LISTED} more` : '';
  return ` ${curves[0].fileQ ? 'at q =' : 'in curve'} ${names.slice(0, LISTED).join(', ')}${more}`;
}

/** A poor χ² is the model's fault only if the search was sure of itself and was free to go where it wanted. */
function verdictOn(
  { reducedChiSquared, shape, curves }: Fit,
  { doubt, isAtBound }: Solution,
): string | undefined {
  const figure = `reduced χ² is ${formatNumber(reducedChiSquared)}`;
  if (!curves[0].error || reducedChiSquared <= POOR_FIT)
    return doubt && `The search may have missed the best fit: ${doubt}.`;
  if (doubt)
    return `The search may have failed: ${doubt}, and ${figure}. That says nothing yet about the model. Free fewer parameters, or narrow their bounds.`;
  if (isAtBound)
    return `The fit is poor: ${figure}. A bound stopped the search, so the cause may be that bound or the units of length and time, and not the model.`;
  return `${shape === 'theory' ? 'The theory' : 'This model'} does not describe these data: ${figure}, and the search found nothing better. The uncertainties are widened to match, but the values mean little.`;
}

/** Tries each extra that was left out, and names those that lower χ² by far more than noise would. */
function missingExtras(
  fit: Fit,
  solution: Solution,
  extras: Extras,
  { kind, hasResolution }: Target,
): string[] {
  if (kind === 'simulated') return [];
  const isSpectrum = kind === 'spectrum';
  const isWorthTrying: Extras = {
    elastic: hasResolution && (isSpectrum || !extras.background),
    background: isSpectrum,
    slope: isSpectrum && extras.background,
    centre: isSpectrum,
  };
  const added = fit.curves.length;
  const freedom = fit.degreesOfFreedom - added;
  return keysOf(MISSING)
    .filter((extra) => !extras[extra] && isWorthTrying[extra] && freedom > added)
    .map((extra) => ({ extra, chiSquared: solution.chiSquaredWith({ ...extras, [extra]: true }) }))
    .filter(({ chiSquared }) => {
      const variance = Math.max(chiSquared / freedom, fit.curves[0].error ? 1 : 1e-9 * fit.reducedChiSquared);
      return fit.chiSquared - chiSquared > variance * (3 * added + 15);
    })
    .sort((a, b) => a.chiSquared - b.chiSquared)
    .slice(0, 2)
    .map(
      ({ extra, chiSquared }) =>
        `Fitting ${MISSING[extra]} too would take reduced χ² from ${formatNumber(fit.reducedChiSquared)} to ${formatNumber(chiSquared / freedom)}. Without it the values may be biased.`,
    );
}

export function diagnose(fit: Fit, solution: Solution, extras: Extras, target: Target): string[] {
  const { curves } = fit;
  const peakless = where(curves, ({ amplitude }) => amplitude === 0);
  const loose = where(
    curves,
    ({ amplitude, halfWidthError, secondHalfWidthError }) =>
      amplitude > 0 && [halfWidthError, secondHalfWidthError].includes(NaN),
  );
  const warnings = [
    peakless !== undefined &&
      `The amplitude is 0${peakless}, so no peak was fitted there.${extras.background ? '' : ' If the data have an offset, fit a flat background (fitBackground).'}`,
    !curves.every(({ amplitude }) => amplitude === 0) && verdictOn(fit, solution),
    loose !== undefined &&
      `The data do not fix ${fit.shape === 'twoLorentzians' ? 'both widths' : 'the width'}${loose}.`,
    ...missingExtras(fit, solution, extras, target),
    !curves[0].error &&
      'The data have no errors, so χ² is in their own units and the uncertainties come from their scatter.',
  ];
  return warnings.filter((warning) => typeof warning === 'string');
}
