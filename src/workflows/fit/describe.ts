// The words for a fit, in the page and on the command line.
import { QUANTITIES, type FitResult, type FittedParameter, type Quantity } from './result';

export const FIT_STATUS: Record<FittedParameter['status'], string> = {
  determined: 'determined',
  above: 'not determined: any larger value fits as well',
  below: 'not determined: any smaller value fits as well',
  undetermined: 'not determined by the data',
  atBound: 'stopped by its bound',
};

export const SCATTERING: Record<FitResult['scattering'], string> = {
  coherent: 'This models coherent scattering, which sees density waves.',
  incoherent: 'This models incoherent scattering, which sees single beads move.',
  either: 'A line shape describes coherent and incoherent scattering alike.',
};

/** `unit` is empty for the theory's own, and absent where the file does not say. */
export function withUnit(name: string, unit: string | undefined): string {
  return unit === '' ? name : `${name} (${unit ?? 'file’s unit'})`;
}

export function titleOf(quantity: Quantity, { kind, units, shape }: FitResult): string {
  const width = kind === 'decay' ? 'Rate' : 'Half-width';
  const rate = kind === 'decay' ? units.x && `1/${units.x}` : units.x;
  return {
    centre: withUnit('Centre', rate),
    elasticFraction: 'Elastic share',
    halfWidth: withUnit(shape === 'twoLorentzians' ? `First ${width.toLowerCase()}` : width, rate),
    secondHalfWidth: withUnit(`Second ${width.toLowerCase()}`, rate),
    secondFraction: 'Second line’s share',
    relaxationTime: withUnit('τ', units.time),
    stretching: 'β',
  }[quantity];
}

/** Those that were fitted at each q. */
export function fittedQuantities({ curves: [curve] }: FitResult): Quantity[] {
  return QUANTITIES.filter((quantity) => `${quantity}Error` in curve);
}
