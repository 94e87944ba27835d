import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readDataFile } from '../../src/formats/lammps/data-file';
import { coefficientWarnings, toConfiguration } from '../../src/formats/lammps/to-configuration';
import { fromFixedPoint } from '../../src/model/configuration';
import { InputError } from '../../src/base/input-error';
import { forceFieldOf } from '../../src/settings/mixture';
import { DEFAULTS } from '../../src/settings/settings';
import { expectAllNear, SEEDED } from '../support/checks';
import { fixtureText, sourceOf } from '../support/files';

/** Gapped ids in no order, a shifted box, image flags, and the section that fix bond/react leaves. */
const TEXT = fixtureText('lammps/tiny.data');
const read = async (content, options) => toConfiguration(await readDataFile(sourceOf(content, options)));

it('recognises chains, linkers and links in any order', async () => {
  const state = await read(TEXT);
  expect(Array.from(state.ids)).toEqual([3, 40, 12, 5, 6, 7, 20, 21]);
  expect([Array.from(state.chainStarts), state.chainsA, Array.from(state.links)]).toEqual([
    [0, 3, 6],
    1,
    [4, 1],
  ]);
  expectAllNear(
    Array.from(state.positions.subarray(0, 6), (x) => fromFixedPoint(x, 12)),
    [11.5, 6, 6, 0.5, 6, 6],
    1e-8,
  );
  expect(Array.from(state.velocities.subarray(0, 3))).toEqual([0.5, -1, 0.25]);
});

const inAtoms = (change) =>
  TEXT.replace(/(?<=Atoms # angle\n\n)[^]*?(?=\n\n)/, (rows) =>
    rows
      .split('\n')
      .map((row) => change(row.split(' ')).join(' '))
      .join('\n'),
  );

it.each(
  Object.entries({
    'CRLF and a byte-order mark': `\ufeff${TEXT.replaceAll('\n', '\r\n')}`,
    'CR alone': TEXT.replaceAll('\n', '\r'),
    'UTF-16': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
    'gzip in two members': Buffer.concat([gzipSync(TEXT.slice(0, 300)), gzipSync(TEXT.slice(300))]),
    'tabs and comments': TEXT.replaceAll(' ', '\t').replace(/(\d)\n/g, '$1 # note\n'),
    'no style hint': TEXT.replace(' # angle', ''),
    'no image flags': inAtoms((fields) => fields.slice(0, 6)),
    'style full': inAtoms((fields) => fields.toSpliced(3, 0, '0.0')).replace('# angle', '# full'),
    'style full, with no hint': inAtoms((fields) => fields.toSpliced(3, 0, '-1')).replace('# angle', ''),
    'type labels': inAtoms((fields) => fields.with(2, ['', 'A#', 'B', '3'][fields[2]])).replace(
      'Masses',
      'Atom Type Labels\n\n1 A#\n2 B\n3 X\n\nMasses',
    ),
  }),
)('reads the same with %s', async (_name, content) => {
  for (const chunk of [1, 7, 4096]) expect(await read(content, { chunk })).toEqual(await read(TEXT));
});

it.each([
  ['a cut', TEXT.slice(0, TEXT.indexOf('\nBonds') + 30), /counts 7 bonds.*cut short/],
  ['no box', TEXT.replace(/.*ylo yhi\n/, ''), /no box/],
  ['a bad number', TEXT.replace('5.5 0 0', '5,5 0 0'), /Line \d+: “5,5” is not a number/],
  ['a repeated id', TEXT.replace('\n6 2 2', '\n5 2 2'), /atom 5 is listed twice/],
  ['an unknown atom', TEXT.replace('3 20 21', '3 20 22'), /no atom “22”/],
  ['a huge count', TEXT.replace('8 atoms', '9000000000 atoms'), /over the limit/],
  ['another mass', TEXT.replace('\n3 1\n', '\n3 2\n'), /every mass must be 1/],
  ['a bond from A to B', TEXT.replace('5 6 20', '5 6 3'), /joins polymers A and B/],
  ['two links on a bead', TEXT.replace('4 21 40', '4 20 40'), /atom 20 has two cross-links/],
  ['a missing angle', TEXT.replace('2 angles', '1 angles').replace('2 1 7 6 5\n', ''), /no angle at atom 6/],
  ['a tilt', TEXT.replace('zlo zhi', 'zlo zhi\n1 0 0 xy xz yz'), /tilted/],
  ['damaged gzip', gzipSync(TEXT).map((byte, n, all) => (n === all.length - 6 ? byte ^ 1 : byte)), /damaged/],
  ['cut gzip', gzipSync(TEXT).subarray(0, 200), /cut short/],
])('refuses %s by name', (_name, content, cause) => expect(read(content)).rejects.toThrow(cause));

it('warns of coefficients that the settings override', async () => {
  const data = await readDataFile(sourceOf(TEXT));
  const warnings = (values, file = data) =>
    coefficientWarnings(file, forceFieldOf({ ...DEFAULTS, ...values }));
  expect(warnings({})).toEqual([]);
  expect(warnings({ bending: 5 })).toEqual([expect.stringMatching(/Angle Coeffs/)]);
  const withCoefficients = (section) =>
    readDataFile(sourceOf(`${TEXT.replace(/^(Pair|Bond) Coeffs/gm, 'Other')}\n${section}`));
  const fene = await withCoefficients('Bond Coeffs # fene\n\n1 30 1.6 1 1\n');
  expect(warnings({}, fene)).toEqual([]);
  expect(warnings({ coupled: true }, fene)).toEqual([expect.stringMatching(/Bond Coeffs.* not used/)]);
  const swollen = await withCoefficients('Pair Coeffs # lj/cut\n\n1 1 1.35721\n3 1 2.71442\n');
  expect(warnings({ coupled: true, v: 5 }, swollen)).toEqual([]);
  for (const v of [1, 2])
    expect(warnings({ coupled: true, v }, swollen)).toEqual([expect.stringMatching(/Pair Coeffs/)]);
});

it('reads a mutated file whole, or refuses it cleanly', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.nat(TEXT.length),
      fc.nat(12),
      fc.string({ unit: fc.constantFrom(...'019 -.e#\nx'), maxLength: 3 }),
      async (at, cut, insert) => {
        const outcome = await read(TEXT.slice(0, at) + insert + TEXT.slice(at + cut)).then(
          (state) => state.ids.length,
          (error) => error,
        );
        expect(outcome === 8 || outcome instanceof InputError, String(outcome)).toBe(true);
      },
    ),
    { ...SEEDED, numRuns: 600 },
  );
});
