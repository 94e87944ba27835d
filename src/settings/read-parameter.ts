import { parseDecimal } from '../base/decimal';
import { InputError, quote } from '../base/input-error';
import type { NumberParameter, Parameter } from './parameter';

export function spell(raw: unknown): string {
  return quote(typeof raw === 'object' ? JSON.stringify(raw) : String(raw));
}

function readNumber(label: string, { range: [low, high], integer }: NumberParameter, raw: unknown): number {
  const value = typeof raw === 'string' ? parseDecimal(raw) : raw;
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw new InputError(`${label} must be a number, not ${spell(raw)}.`);
  }
  if (value < low || value > high)
    throw new InputError(`${label} must be from ${low} to ${high}, not ${value}.`);
  if (integer && !Number.isInteger(value))
    throw new InputError(`${label} must be a whole number, not ${value}.`);
  return value + 0; // −0 becomes 0
}

/** A parameter's value, from a value or its text. Errors call the parameter `label`. */
export function readParameter(label: string, parameter: Parameter, raw: unknown): number | string | boolean {
  switch (parameter.kind) {
    case 'number':
      return readNumber(label, parameter, raw);
    case 'choice':
      if (typeof raw === 'string' && Object.hasOwn(parameter.options, raw)) return raw;
      throw new InputError(
        `${label} must be one of ${Object.keys(parameter.options).join(', ')}, not ${spell(raw)}.`,
      );
    case 'flag':
      if (raw === true || raw === 'true' || raw === '1') return true;
      if (raw === false || raw === 'false' || raw === '0') return false;
      throw new InputError(`${label} must be true or false, not ${spell(raw)}.`);
    case 'text':
      if (typeof raw !== 'string') throw new InputError(`${label} must be text, not ${spell(raw)}.`);
      parameter.check(raw);
      return raw;
  }
}
