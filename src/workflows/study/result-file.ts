import * as z from 'zod/mini';
import { documentHeader, readDocument, type DocumentType } from '../../formats/document';
import { JSON_FILE } from '../../formats/json';
import { fromStoredSettings, toStoredSettings } from '../../formats/settings-file';
import type { Source } from '../../formats/stream/source';
import { namingFile } from '../../formats/stream/text';
import { sum } from '../../numerics/arrays';
import { roundTo } from '../../base/decimal';
import { toFragment } from '../../settings/link';
import { DEFAULTS } from '../../settings/settings';
import type { Picture } from '../run/picture';
import { runResult, vector } from '../run/schemas';
import type { StudyResult } from './study';

export const RESULT_FILE: DocumentType = { kind: 'gelscope-study', name: 'study result', migrations: [] };
/** Pictures keep ten bits of each coordinate, as differences along the chains, which compress well. */
const DROPPED_BITS = 6;

/** Writes a picture as plain JSON, and reads it back. */
export const storedPicture = z.codec(
  z
    .object({
      cell: z.tuple([vector, vector, vector]),
      counts: vector,
      diameters: z.tuple([z.number(), z.number()]),
      steps: z.array(z.number()),
      clusters: z.optional(z.array(z.number())),
      sprung: z.optional(z.boolean()),
    })
    .check(z.refine(({ steps, counts }) => steps.length === 3 * sum(counts))),
  z.custom<Picture>(),
  {
    encode: ({ positions, clusters, ...rest }) => ({
      ...rest,
      steps: Array.from(
        positions,
        (value, n) =>
          (((value >> DROPPED_BITS) - ((positions[n - 3] ?? 0) >> DROPPED_BITS)) << (16 + DROPPED_BITS)) >>
          (16 + DROPPED_BITS),
      ),
      clusters: clusters && Array.from(clusters),
    }),
    decode: ({ steps, clusters, ...rest }) => {
      const positions = new Uint16Array(steps.length);
      steps.forEach((step, n) => (positions[n] = (positions[n - 3] ?? 0) + (step << DROPPED_BITS)));
      return { ...rest, positions, clusters: clusters && Uint8Array.from(clusters) };
    },
  },
);

const pictures = z.object({ start: storedPicture, linked: storedPicture, control: storedPicture });
const schema = z.object({ settings: z.unknown(), linked: runResult, control: runResult, pictures });

/** Values keep six digits and their errors two; grids and settings are exact. */
function rounded(key: string, value: unknown): unknown {
  const digits = /^(error|normalisedError|msdError)$/.test(key)
    ? 2
    : /^(value|msd|selfF|temperature|persistenceLength|largestCluster)$/.test(key)
      ? 6
      : 0;
  const round = (item: unknown): unknown =>
    Array.isArray(item) ? item.map(round) : typeof item === 'number' ? roundTo(item, digits) : item;
  return digits ? round(value) : value;
}

export function writeStudyResult(result: StudyResult): string {
  const { settings, linked, control } = result;
  const stored = {
    settings: toStoredSettings(settings),
    link: toFragment({ ...settings, view: 'study' }),
    linked,
    control,
    pictures: z.encode(pictures, result.pictures),
  };
  return JSON.stringify({ ...documentHeader(RESULT_FILE), ...stored }, rounded);
}

export function readStudyResult(source: Source): Promise<StudyResult> {
  return namingFile(source, async () => {
    const stored = readDocument(await JSON_FILE.open(source), RESULT_FILE, schema);
    return { ...stored, settings: { ...DEFAULTS, ...fromStoredSettings(stored.settings) } };
  });
}
