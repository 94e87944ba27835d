import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { writeCsv } from '../../src/formats/csv';
import { readDataFile } from '../../src/formats/lammps/data-file';
import { toConfiguration } from '../../src/formats/lammps/to-configuration';
import { dataFilePieces } from '../../src/formats/lammps/write';
import { writeNpz } from '../../src/formats/npz';
import { mergePresets } from '../../src/formats/presets-file';
import { provenanceOf } from '../../src/formats/provenance';
import { DEFAULTS } from '../../src/settings/settings';
import { expectAllNear, largest } from '../support/checks';
import { linkedConfiguration, sourceOf } from '../support/files';

it('a written data file reads back as the same system', async () => {
  const state = await linkedConfiguration();
  const again = toConfiguration(
    await readDataFile(sourceOf([...dataFilePieces(state, provenanceOf(DEFAULTS, '', ''))].join(''))),
  );
  expect([again.links, again.chainStarts, again.box]).toEqual([state.links, state.chainStarts, state.box]);
  expect(largest(again.positions.map((x, n) => x - state.positions[n]))).toBeLessThanOrEqual(1);
  expectAllNear(again.velocities, state.velocities, 1e-7);
});

it('text in a CSV file is never a formula, and comments stay in one cell', () => {
  const text = writeCsv(
    { source: 'a,=1+1\n=2', link: '#pin=v:1,cA:2' },
    ['name', 'x'],
    [
      ['=HYPERLINK("x")', -1.5],
      ['-a, b', NaN],
    ],
  );
  expect(text).toBe(
    `\ufeff# source: a =1+1 =2\n# link: #pin=v:1%2CcA:2\nname,x\n"'=HYPERLINK(""x"")",-1.5\n"'-a, b",\n`,
  );
});

it('an .npz file has one aligned array for each path, with lists as axes', () => {
  const files = unzipSync(
    writeNpz({
      shells: [
        { q: 1, S: [1, 2, 3] },
        { q: 2, S: [4, 5] },
      ],
      about: { source: 'ω' },
      absent: undefined,
    }),
  );
  expect(Object.keys(files)).toEqual(['shells.q.npy', 'shells.S.npy', 'about.source.npy']);
  const bytes = Buffer.from(files['shells.S.npy']);
  const start = 10 + bytes.readUInt16LE(8);
  expect(bytes.toString('latin1', 0, start)).toMatch(
    /^\x93NUMPY[^]{4}\{'descr': '<f8', 'fortran_order': False, 'shape': \(2, 3,\), \} *\n$/,
  );
  expect(start % 64).toBe(0);
  expect([...new Float64Array(Uint8Array.from(bytes.subarray(start)).buffer)]).toEqual([1, 2, 3, 4, 5, NaN]);
  expect(Buffer.from(files['about.source.npy']).readUInt32LE(128)).toBe('ω'.codePointAt(0));
});

it('merging presets replaces none', () => {
  const preset = (name, v) => ({ name, values: { v } });
  expect(
    mergePresets([preset('a', 3)], [preset('a', 3), preset('a', 4), preset('a', 4), preset('b', 5)]),
  ).toEqual([preset('a', 3), preset('a (2)', 4), preset('b', 5)]);
});
