// A pinned theory state is one setting, so that links carry it: `model:full,epsilon:3`.
import { InputError, quote } from '../base/input-error';
import { readParameter } from './read-parameter';
import { THEORY_INPUTS, type TheorySettings } from './theory-parameters';

const ENTRIES = Object.entries(THEORY_INPUTS);

export function toPin(settings: TheorySettings): string {
  const values: Record<string, unknown> = settings;
  // The model is always written, so that a pin of the defaults is not empty.
  return ENTRIES.filter(([key, parameter]) => key === 'model' || values[key] !== parameter.default)
    .map(([key]) => `${key}:${values[key]}`)
    .join();
}

export function fromPin(pin: string): TheorySettings | undefined {
  if (!pin) return undefined;
  const values: Record<string, unknown> = Object.fromEntries(
    ENTRIES.map(([key, parameter]) => [key, parameter.default]),
  );
  for (const entry of pin.split(',')) {
    const [key, ...text] = entry.split(':');
    const parameter = ENTRIES.find(([name]) => name === key)?.[1];
    if (!parameter) throw new InputError(`In pin, ${quote(key)} is not a theory setting.`);
    values[key] = readParameter(`In pin, ${key}`, parameter, text.join(':'));
  }
  return values as TheorySettings;
}
