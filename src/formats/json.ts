import { InputError, messageOf } from '../base/input-error';
import type { FileFormat } from './file-format';
import { readText } from './stream/text';

const MAX_BYTES = 300e6;

export function parseJsonObject(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`The file is not valid JSON (${messageOf(error).replace(/\s+/g, ' ')}).`);
  }
  return asObject(value, 'The file');
}

export function asObject(value: unknown, what: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new InputError(`${what} must hold a JSON object.`);
  return value as Record<string, unknown>;
}

/** Any JSON object is taken for a study's results, whose reader names what else it is. */
export const JSON_FILE: FileFormat<'results'> = {
  id: 'json',
  name: 'JSON',
  recognises: ({ text }) => text.trimStart().startsWith('{'),
  holds: 'results',
  open: async (source) => parseJsonObject(await readText(source, MAX_BYTES)),
};
