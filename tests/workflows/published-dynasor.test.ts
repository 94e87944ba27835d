// The paper's spectra are those of the precomputed study's first replica, measured in Dynasor's convention.
// published-study.test.ts guards that run, so this file only has to be the same one.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { chooseShells } from '../../src/analysis/shells';
import { throughWindow } from '../../src/analysis/spectra';
import { fileSource } from '../../src/cli/files';
import { rectangularCell } from '../../src/model/cell';
import { createSettings } from '../../src/settings/validate';
import { readStudyResult } from '../../src/workflows/study/result-file';
import { expectAllNear } from '../support/checks';

const FILE = 'public/published-dynasor.json.gz';
const STALE = `${FILE} is stale: remake it as docs/validation.md says`;

let dynasor, species;
beforeAll(async () => {
  dynasor = await readStudyResult(fileSource(FILE));
  species = await readStudyResult(fileSource('public/published-study.json.gz'));
});

it('has the settings of the documented command, and was run to their end', () => {
  const [command] = new RegExp(`gelscope study [^\`]*--out ${FILE}`).exec(
    readFileSync('docs/validation.md', 'utf8'),
  );
  const given = [...command.matchAll(/--set (\w+)=(\S+)/g)].map(([, key, text]) => [
    key,
    Number(text) || text,
  ]);
  const settings = createSettings(Object.fromEntries(given));
  expect(dynasor.settings).toEqual(settings);
  for (const { means } of [dynasor.linked, dynasor.control])
    expect([means.from, means.to]).toEqual([settings.settle, settings.settle + settings.measure]);
});

it.each(['linked', 'control'])('is the first replica of the precomputed study (%s)', (run) => {
  const known = new Map(species[run].history.map((entry) => [entry.step, entry]));
  const shared = dynasor[run].history.filter(({ step }) => known.has(step));
  expect(shared.at(-1).step).toBeGreaterThan(dynasor.settings.settle);
  expect(shared, STALE).toEqual(shared.map(({ step }) => known.get(step)));
});

it('has the paper’s window, and today’s shells and transform', () => {
  const { settings, linked } = dynasor;
  const { spectra } = linked;
  expect(spectra).toMatchObject({ convention: 'dynasor', taper: 'none' });
  expect([spectra.time.length, spectra.time.at(-1), spectra.shells.length]).toEqual([101, 5, 50]);
  const shells = chooseShells(rectangularCell([settings.box, settings.box, settings.box]), settings);
  expectAllNear(
    spectra.shells.map(({ q }) => q),
    shells.map(({ q }) => q),
    1e-12,
    0,
    STALE,
  );
  const { window, pairs } = spectra.shells.at(-1);
  expectAllNear(throughWindow(spectra, window)(pairs.AA.F.value).spectrum, pairs.AA.S.value, 1e-4, 0, STALE);
});

it('is normalised by all particles, where the other is normalised by a species', () => {
  // At q = 6 the modes are quick, so both files know S(q) to a few per cent.
  const [own, other] = [dynasor, species].map(({ control }) => control.spectra.shells.at(-1).pairs);
  expect(own.AA.amplitude / other.AA.amplitude).toBeCloseTo(12_000 / 29_000, 1);
  expect(own.XX.amplitude / other.XX.amplitude).toBeCloseTo(5000 / 29_000, 1);
});
