// Today's settings, given a made-up past of two earlier versions.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { readSettings } from '../../src/cli/options';
import { parsePresets, writePresets } from '../../src/formats/presets-file';
import { fromStoredSettings } from '../../src/formats/settings-file';
import { readLink, toFragment } from '../../src/settings/link';
import { fromPin } from '../../src/settings/pin';
import { DEFAULTS } from '../../src/settings/settings';
import { createSettings } from '../../src/settings/validate';
import { scratchFolder } from '../support/files';

vi.mock('../../src/settings/migrations', async () => {
  const { changedDefault, changedTheoryDefault, inTurn, renamed } =
    await import('../../src/settings/migration-steps');
  const refuseTwins = (entries) => {
    if (entries.some(([key]) => key === 'twins')) throw new Error('twins are gone');
    return entries;
  };
  return {
    SETTINGS_MIGRATIONS: [
      inTurn(changedTheoryDefault('push', 7), changedDefault('linkers', 11)),
      inTurn(refuseTwins, renamed('push', 'v')),
    ],
  };
});

it('an old link keeps its defaults and its renamed keys, and is written again in today’s terms', () => {
  const { values, problems } = readLink('#format=1&epsilon=3');
  expect([values, problems]).toEqual([{ epsilon: 3, v: 7, linkers: 11 }, []]);
  expect(toFragment(values)).toBe('#format=3&epsilon=3&v=7&linkers=11');
  expect(readLink(toFragment(values)).values).toEqual(values);
  expect(readLink('#format=1&push=4&linkers=5').values).toEqual({ v: 4, linkers: 5 });
  expect(readLink('#format=2&push=4').values).toEqual({ v: 4 });
});

it('settings that name others follow', () => {
  const { values, problems } = readLink('#format=1&pin=model:full&fit=mu,push:1:9&sliders=push&mapX=push');
  expect(problems).toEqual([]);
  expect(values).toMatchObject({ fit: 'mu,v:1:9', sliders: 'v', mapX: 'v' });
  expect(fromPin(values.pin)).toMatchObject({ model: 'full', v: 7 });
  const pinOf = (pin) => readLink(`#format=1&pin=${pin}`).values.pin;
  expect([pinOf('model:full,push:3'), pinOf('')]).toEqual(['model:full,v:3', '']);
});

it('what is stored with no version is of the first, but a bare address and a program’s values are of today', () => {
  expect(readLink('#push=4').values).toEqual({ v: 4, linkers: 11 });
  expect(fromStoredSettings({})).toEqual({ v: 7, linkers: 11 });
  expect(readLink('https://example.org/').values).toEqual({});
  expect(createSettings({ epsilon: 3 })).toEqual({ ...DEFAULTS, epsilon: 3 });
});

it('settings inside another file are migrated by their own version', () => {
  const stored = JSON.parse(writePresets([{ name: 'new', values: { v: 4 } }]));
  stored.presets.push({ name: 'old', settings: { format: 1, push: 4 } });
  expect(parsePresets(JSON.stringify(stored)).map(({ values }) => values)).toEqual([
    { v: 4 },
    { v: 4, linkers: 11 },
  ]);
});

it('an old link’s defaults do not override a settings file', async () => {
  const path = join(scratchFolder(), 'settings.json');
  writeFileSync(path, '{ "format": 3, "v": 4 }');
  const { given, settings } = await readSettings({ settings: path, url: '#format=1&epsilon=3' });
  expect(given).toEqual({ v: 4, epsilon: 3 });
  expect(settings).toEqual({ ...DEFAULTS, v: 4, epsilon: 3, linkers: 11 });
});

it.each([
  ['format=4', /^This link has format 4, from a newer Gelscope.*up to format 3/],
  ['format=one', /not a version number/],
  ['format=', /not a version number/],
  ['format=0', /not a version number/],
  ['format=1&format=2', /format is given twice/],
  ['format=1&twins=1', /could not be brought from format 2 to 3 \(twins are gone\)/],
])('a link with %s says so, and loads what it can', (entries, cause) => {
  const { values, problems } = readLink(`#${entries}&epsilon=3`);
  expect([values, problems[0]]).toEqual([{ epsilon: 3 }, expect.stringMatching(cause)]);
});
