// Every file of Gelscope's own starts with its kind, a format version and the version that wrote it.
import type * as z from 'zod/mini';

import { InputError, quote } from '../base/input-error';
import { currentVersion, migrate, type StoredFormat } from '../base/versions';
import { asObject } from './json';
import { VERSION } from './version';

/** Settings inside a document carry their own version, so its migrations leave them alone. */
export interface DocumentType extends StoredFormat<Record<string, unknown>> {
  kind: string;
}

export function documentHeader(type: DocumentType): { kind: string; format: number; gelscope: string } {
  return { kind: type.kind, format: currentVersion(type), gelscope: VERSION };
}

/** `schema` describes only the current version; older ones are migrated first. */
export function readDocument<Content>(
  stored: unknown,
  type: DocumentType,
  schema: z.ZodMiniType<Content>,
): Content {
  const document = asObject(stored, 'The file');
  if (document.kind !== type.kind) {
    throw new InputError(
      `This is not a Gelscope ${type.name}${typeof document.kind === 'string' ? `, but a file of kind ${quote(document.kind)}` : ''}.`,
    );
  }
  const parsed = schema.safeParse(migrate(document, document.format, type));
  if (parsed.success) return parsed.data;
  throw new InputError(`This ${type.name} is damaged at ${quote(parsed.error.issues[0].path.join('.'))}.`);
}
