// Every version that was ever released must have a fixture, and the fixture must open.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { currentVersion } from '../../src/base/versions';
import { fileSource } from '../../src/cli/files';
import { documentHeader, readDocument } from '../../src/formats/document';
import { JSON_FILE } from '../../src/formats/json';
import { PACKED_RUN } from '../../src/formats/packed';
import { parsePresets, PRESETS_FILE } from '../../src/formats/presets-file';
import { fromStoredSettings, readSettingsFile } from '../../src/formats/settings-file';
import { range } from '../../src/numerics/arrays';
import { readLink } from '../../src/settings/link';
import { SETTINGS_MIGRATIONS } from '../../src/settings/migrations';
import { fromPin } from '../../src/settings/pin';
import { DEFAULTS, SETTINGS_FORMAT, THEORY_KEYS } from '../../src/settings/settings';
import { readStudyResult, RESULT_FILE } from '../../src/workflows/study/result-file';
import { fromStoredState, readStudyState, STATE_FILE } from '../../src/workflows/study/state-file';
import { fixture, fixtureText } from '../support/files';

const source = (name) => fileSource(fixture(name));
const json = (name) => JSON_FILE.open(source(name));
const packed = (name) => PACKED_RUN.open(source(name));
const SETTINGS = { migrations: SETTINGS_MIGRATIONS };

/** `raw` gives what is stored, with its version, and `open` some settings from what the product makes of it. */
const FORMATS = [
  {
    file: 'link-#.txt',
    type: SETTINGS,
    raw: (name) => Object.fromEntries(new URLSearchParams(fixtureText(name).slice(1))),
    open(name) {
      const { values, problems } = readLink(fixtureText(name));
      expect(problems).toEqual([]);
      return values;
    },
  },
  {
    file: 'settings-#.json',
    type: SETTINGS,
    raw: json,
    open: async (name) => (await readSettingsFile(source(name))).values,
  },
  {
    file: 'presets-#.json',
    type: PRESETS_FILE,
    raw: json,
    open: (name) => parsePresets(fixtureText(name))[0].values,
  },
  {
    file: 'study-#.json.gz',
    type: RESULT_FILE,
    raw: json,
    open: async (name) => (await readStudyResult(source(name))).settings,
  },
  {
    file: 'run-#.gelrun',
    type: STATE_FILE,
    raw: packed,
    async open(name) {
      const { settings } = await readStudyState(source(name));
      // IndexedDB hands back a clone of the same tree.
      expect(fromStoredState(structuredClone(await packed(name))).settings).toEqual(settings);
      return settings;
    },
  },
];

const versionsUpTo = (last) => range(last).map((n) => n + 1);
const RELEASED = FORMATS.flatMap((format) =>
  versionsUpTo(currentVersion(format.type)).map((version) => ({
    ...format,
    version,
    file: format.file.replace('#', version),
  })),
);

describe('the stored formats', () => {
  it.each(RELEASED)('open $file', async ({ file, version, raw, open }) => {
    expect(Number((await raw(`stored/${file}`)).format)).toBe(version);
    expect(await open(`stored/${file}`)).not.toEqual({});
  });

  it('are all listed here, and have lost no version', () => {
    const root = new URL('../../src/', import.meta.url);
    const kinds = readdirSync(root, { recursive: true })
      .filter((path) => /\.tsx?$/.test(path))
      .flatMap((path) => [...readFileSync(new URL(path, root), 'utf8').matchAll(/kind: '(gelscope-[^']+)'/g)])
      .map(([, kind]) => kind);
    expect(new Set(kinds)).toEqual(new Set(FORMATS.flatMap(({ type }) => type.kind ?? [])));
    const numbered = readdirSync(fixture('stored')).filter((name) => /^[a-z]+-\d+\./.test(name));
    expect(new Set(numbered)).toEqual(new Set(RELEASED.map(({ file }) => file)));
  });

  it.each(versionsUpTo(SETTINGS_FORMAT))(
    'keep the defaults of settings of format %i, in a pin too',
    async (format) => {
      const { values: listed } = await readSettingsFile(source(`stored/settings-${format}.json`));
      expect({ ...DEFAULTS, ...fromStoredSettings({ format }) }).toMatchObject(listed);
      // A pin cannot be empty, so each of two leaves out what the other gives.
      for (const pin of [`model:${listed.model}`, `v:${listed.v}`]) {
        const pinned = fromPin(fromStoredSettings({ format, pin }).pin);
        for (const key of THEORY_KEYS.filter((each) => each in listed))
          expect(pinned[key], key).toBe(listed[key]);
      }
    },
  );
});

describe('a format with three versions', () => {
  const NOTE = {
    kind: 'note',
    name: 'note',
    migrations: [
      ({ text, ...rest }) => ({ ...rest, words: text.split(' ') }),
      ({ words, ...rest }) => {
        if (words.includes('?')) throw new Error('A word\nis in doubt.');
        return { ...rest, words, count: words.length };
      },
    ],
  };
  const read = (stored) =>
    readDocument(
      { kind: 'note', ...stored },
      NOTE,
      z.object({ words: z.array(z.string()), count: z.number() }),
    );

  it('writes the last, and reads each', () => {
    const note = { words: ['a', 'b'], count: 2 };
    expect(documentHeader(NOTE).format).toBe(3);
    expect(read({ format: 1, text: 'a b' })).toEqual(note);
    expect(read({ format: 2, words: ['a', 'b'] })).toEqual(note);
    expect(read({ ...documentHeader(NOTE), ...note, count: 7 })).toEqual({ ...note, count: 7 });
  });

  it.each([
    [{ format: 4 }, 'has format 4, from a newer Gelscope. This one reads up to format 3'],
    [{}, 'does not say which format version it has'],
    ...[0, -1, 1.5, 9.5, NaN, '2', null, [1]].map((format) => [{ format }, 'which is not a version number']),
    [{ format: 1 }, 'could not be brought from format 1 to 2'],
    [{ format: 1, text: 'a ?' }, 'could not be brought from format 2 to 3 (A word is in doubt).'],
    [{ format: 2, words: [5] }, 'is damaged at “words.0”'],
  ])('refuses %j', (stored, cause) => {
    expect(() => read(stored)).toThrow(
      expect.objectContaining({ name: 'InputError', message: expect.stringContaining(cause) }),
    );
  });
});
