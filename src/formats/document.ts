// Every file of Gelscope's own starts with its kind, a format version and the version that wrote it.
import type * as z from 'zod/mini';

import { InputError, quote } from '../base/input-error';
import { asObject } from './json';
import { VERSION } from './version';

export interface DocumentType {
  kind: string;
  format: number;
  /** For messages. */
  name: string;
}

export function documentHeader({ kind, format }: DocumentType): {
  kind: string;
  format: number;
  gelscope: string;
} {
  return { kind, format, gelscope: VERSION };
}

export function readDocument<Content>(
  stored: unknown,
  { kind, format, name }: DocumentType,
  schema: z.ZodMiniType<Content>,
): Content {
  const header = asObject(stored, 'The file');
  if (header.kind !== kind) {
    throw new InputError(
      `This is not a Gelscope ${name}${typeof header.kind === 'string' ? `, but a file of kind ${quote(header.kind)}` : ''}.`,
    );
  }
  if (typeof header.format === 'number' && header.format > format) {
    throw new InputError(
      `This ${name} has format ${header.format}, from a newer Gelscope. This one reads up to format ${format}: update it.`,
    );
  }
  const parsed = schema.safeParse(stored);
  if (parsed.success && header.format === format) return parsed.data;
  throw new InputError(
    `This ${name} is damaged at ${quote(parsed.error?.issues[0].path.join('.') ?? 'format')}.`,
  );
}
