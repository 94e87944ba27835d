import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readDataFile } from '../../src/formats/lammps/data-file';
import { forceFieldWarnings } from '../../src/formats/lammps/force-field-warnings';
import { toConfiguration } from '../../src/formats/lammps/to-configuration';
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
    'style hybrid': inAtoms(([id, molecule, type, x, y, z]) => [id, type, x, y, z, 1, 1, molecule]).replace(
      '# angle',
      '# hybrid sphere angle',
    ),
    'style hybrid, with no hint': inAtoms(([id, molecule, type, x, y, z]) => [
      id,
      type,
      x,
      y,
      z,
      molecule,
    ]).replace('# angle', ''),
    'style bpm/sphere': inAtoms((fields) => fields.toSpliced(3, 0, 1, 1)).replace('# angle', '# bpm/sphere'),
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
  ['a tilt of xz', TEXT.replace('zlo zhi', 'zlo zhi\n1 1 0 xy xz yz'), /tilted other than by xy/],
  ['damaged gzip', gzipSync(TEXT).map((byte, n, all) => (n === all.length - 6 ? byte ^ 1 : byte)), /damaged/],
  ['cut gzip', gzipSync(TEXT).subarray(0, 200), /cut short/],
])('refuses %s by name', (_name, content, cause) => expect(read(content)).rejects.toThrow(cause));

it('warns of coefficients that the settings override', async () => {
  const data = await readDataFile(sourceOf(TEXT));
  const warnings = (values, file = data) =>
    forceFieldWarnings(file, forceFieldOf({ ...DEFAULTS, ...values }));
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

const matching = (...causes) => causes.filter(Boolean).map((cause) => expect.stringMatching(cause));
const MODEL = forceFieldOf(DEFAULTS);

it.each([
  ['Bond Coeffs # harmonic\n\n1 30 1.6', /bond style “harmonic”/],
  ['Bond Coeffs\n\n1 30 1.6', /too few for fene/],
  ['Bond Coeffs # hybrid\n\n1 fene 30 1.6 1 1\n2 morse 30 1.6 1', /bond style “morse”/],
  ['Angle Coeffs # cosine/squared\n\n1 20 180', /angle style “cosine\/squared”/],
  ['Angle Coeffs\n\n1 20 180', /too many for cosine/],
  ['Pair Coeffs # soft\n\n1 1 1', /pair style “soft”/],
  ['Pair Coeffs\n\n1 1 1 2.5', /cutoff of 2.5/],
  ['PairIJ Coeffs # lj/cut\n\n1 1 1 1 1.12\n1 3 1 1.5 3.75', /cutoff of 3.75/],
  ['PairIJ Coeffs # lj/cut/omp\n\n1 1 1 1 1.12246\n3 3 1 2 2.24', undefined],
])('notices a force of another form in %j', async (section, cause) => {
  const data = await readDataFile(sourceOf(`${TEXT.replace(/^\w+ Coeffs/gm, 'Other')}\n${section}\n`));
  expect(forceFieldWarnings(data, MODEL)).toEqual(matching(cause));
});

it('names the terms that the model lacks', async () => {
  const data = await readDataFile(sourceOf(TEXT.replace('2 angles', '2 angles\n1 dihedrals')));
  expect(forceFieldWarnings(data, MODEL)).toEqual([expect.stringMatching(/dihedrals are not used/)]);
});

it('needs no angles for flexible chains', async () => {
  const text = TEXT.replace('2 angles', '').replace(/^Angles/m, 'Other');
  await expect(read(text)).rejects.toThrow(/no angle.*bending=0/);
  const data = await readDataFile(sourceOf(text));
  expect(toConfiguration(data, { needsAngles: false })).toEqual(await read(TEXT));
});

const twoAtoms = (rows, { hint = '', before = '' } = {}) =>
  readDataFile(
    sourceOf(
      `t\n\n2 atoms\n2 atom types\n0 9 xlo xhi\n0 9 ylo yhi\n0 9 zlo zhi\n${before}\nAtoms ${hint}\n\n${rows}\n`,
    ),
  );

it.each([
  ['1 2 1 1 1.5 2 3\n2 1 2 1 4 5 6', {}, /guessed to be sphere, though full/],
  ['1 2 1.5 0.9 1.5 2 3 0 0 0\n2 1 2 1 4 5 6 0 1 0', {}, /guessed to be sphere/],
  ['1 1 2 1 1.5 2 3\n2 2 1 1 4 5 6', { before: 'Masses\n\n1 1\n2 1\n' }, /guessed to be full, though sphere/],
  ['1 2 -1 1.5 2 3 0.6 0 0.8\n2 1 1 4 5 6 0 0 1', {}, /guessed to be dipole/],
  ['1 2 1.5 2 3 1 0.5 7\n2 1 4 5 6 1 0.5 7', {}, /guessed to be hybrid/],
  ['1 7 2 1.5 2 3\n2 8 1 4 5 6', {}, undefined],
  ['1 2 1.5 2 3 0 0 0\n2 1 4 5 6 0 0 0', {}, undefined],
  ['1 2 1 1 1.5 2 3\n2 1 2 1 4 5 6', { hint: '# sphere' }, undefined],
  ['1 2 0 1 1.5 2 3\n2 1 0 1 4 5 6', { hint: '# ellipsoid' }, undefined],
  ['1 1 1 1 2 1.5 2 3\n2 1 1 2 1 4 5 6', { hint: '# template' }, undefined],
])('finds types and positions in %j, and says if it guessed', async (rows, options, cause) => {
  const { types, positions, warnings } = await twoAtoms(rows, options);
  expect([...types, ...positions]).toEqual([2, 1, 1.5, 2, 3, 4, 5, 6]);
  expect(warnings).toEqual(matching(cause));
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
