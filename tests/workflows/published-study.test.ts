// Whether the documented command would still remake the precomputed study. Its first stored number lies
// 50,000 steps in, too far for this suite, so shortened studies of its settings stand in for it.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { chooseShells } from '../../src/analysis/shells';
import { throughWindow } from '../../src/analysis/spectra';
import { fileSource } from '../../src/cli/files';
import { readSettingsFile } from '../../src/formats/settings-file';
import { rectangularCell } from '../../src/model/cell';
import { createSettings } from '../../src/settings/validate';
import { readStudyResult } from '../../src/workflows/study/result-file';
import { expectAllNear } from '../support/checks';
import { fixture } from '../support/files';
import { finished } from '../support/local-study';

const FILE = 'public/published-study.json.gz';

/** Taken together when the study was made. Never renew the others unless `file` changes too. */
const FINGERPRINTS = { file: 'a1f1945c1e021af3', start: '2639127ed0ce7a27', long: 'd5681ae3ff87cf32' };
const STALE = `${FILE} is stale: remake it as docs/validation.md says, then renew FINGERPRINTS`;

const SHORTENED = {
  /** At full size, since the order of the particles, and so their noise, depends on it. */
  start: { equilibrate: 0, settle: 0, measure: 200 },
  /** Long enough for links to break, and for the bursts of samples to reach their widest spacing. */
  long: { chainsA: 1, chainsB: 1, linkers: 8, box: 15, equilibrate: 500, settle: 500, measure: 105_000 },
};

const hash = (content) => createHash('sha256').update(content).digest('hex').slice(0, 16);

/** Five digits, since engines may differ in the last bit of a power or a cosine. */
function fingerprint({ linked, control }) {
  const round = (value) => (Math.abs(value) < 1e-12 ? 0 : value.toPrecision(5));
  return hash(
    JSON.stringify([linked, control], (_, value) => (typeof value === 'number' ? round(value) : value)),
  );
}

let study;
beforeAll(async () => {
  study = await readStudyResult(fileSource(FILE));
});

it('is the file that the fingerprints belong to', () => {
  expect(hash(readFileSync(FILE)), 'a remade study needs new FINGERPRINTS').toBe(FINGERPRINTS.file);
});

it('has the settings of the documented command, and was run to their end', async () => {
  const command = /gelscope study [^`]*--out public\//.exec(readFileSync('docs/validation.md', 'utf8'))[0];
  const given = [...command.matchAll(/--set (\w+)=(\S+)/g)].map(([, key, value]) => [key, JSON.parse(value)]);
  const settings = createSettings(Object.fromEntries(given));
  expect(study.settings).toEqual(settings);
  // The file leaves out the defaults that it was made with, and a short run would not feel a small change of a rate.
  const { values: defaults } = await readSettingsFile(fileSource(fixture('stored/settings-1.json')));
  expect(settings, STALE).toMatchObject({ ...defaults, ...Object.fromEntries(given) });
  const { from, to } = study.linked.means;
  expect([from, to]).toEqual([settings.settle, settings.settle + settings.measure]);
  for (const run of [study.linked, study.control]) expect(run.replicas ?? 1).toBe(settings.replicas);
});

it('has today’s shells, shortest lag and transform', () => {
  const { settings, linked } = study;
  const { spectra } = linked;
  const shells = chooseShells(rectangularCell([settings.box, settings.box, settings.box]), settings);
  expect(
    spectra.shells.map(({ vectors }) => vectors),
    STALE,
  ).toEqual(shells.map(({ indices }) => indices.length));
  expectAllNear(
    spectra.shells.map(({ q }) => q),
    shells.map(({ q }) => q),
    1e-12,
    0,
    STALE,
  );
  expect(spectra.time[1], STALE).toBe(settings.sampleEvery * settings.timestep);
  const { window, pairs } = spectra.shells.at(-1);
  expectAllNear(throughWindow(spectra, window)(pairs.AA.F.value).spectrum, pairs.AA.S.value, 1e-4, 0, STALE);
});

it.each(['start', 'long'])('its settings still give the same shortened study (%s)', async (name) => {
  const result = await (await finished({ ...study.settings, ...SHORTENED[name], replicas: 1 })).result();
  expect(fingerprint(result), STALE).toBe(FINGERPRINTS[name]);
});
