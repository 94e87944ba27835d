import fc from 'fast-check';
import { unit } from 'mathjs';
import { expect, it } from 'vitest';
import { openQuestions } from '../../src/formats/measured/measurement';
import { readMeasurement } from '../../src/formats/measured/read';
import { energyUnitIn, waveUnitIn } from '../../src/formats/measured/unit-names';
import { toFrequency, toWaveNumber } from '../../src/formats/measured/units';
import { InputError } from '../../src/base/input-error';
import { expectNear, SEEDED } from '../support/checks';
import { sourceOf } from '../support/files';

const ENERGY = [-0.25, 0, 0.125, 0.5];
const CURVES = [
  { q: 0.35, energy: ENERGY, intensity: [1.5, 9, 4.25, 0.5], error: [0.1, 0.3, 0.2, 0.1] },
  { q: 0.8, energy: ENERGY, intensity: [2, 6.5, 5, -0.25], error: [0.2, 0.2, 0.4, 0.3] },
];

const read = (content, answers) => readMeasurement(sourceOf(content), answers);
const curvesOf = ({ curves }) =>
  curves.map(({ q, x: energy, intensity, error }) => ({ q, energy, intensity, error }));
const join = (rows, separator = ',') => `${rows.map((row) => row.join(separator)).join('\n')}\n`;

const longRows = (curves) =>
  curves.flatMap(({ q, energy, intensity, error }) => energy.map((e, n) => [q, e, intensity[n], error[n]]));
const LAYOUTS = {
  long: (curves) =>
    [['Q (Å⁻¹)', 'E (meV)', 'S(q,w)', 'error'], ...longRows(curves)].map((row) =>
      row.map((cell) => (cell === 'S(q,w)' ? '"S(q,w)"' : cell)),
    ),
  wide: (curves) => [
    ['Energy (meV)', ...curves.flatMap(({ q }) => [`run7_${q}A-1`, 'err'])],
    ...ENERGY.map((e, n) => [e, ...curves.flatMap(({ intensity, error }) => [intensity[n], error[n]])]),
  ],
  triplets: (curves) => [
    curves.flatMap(({ q }) => ['E (meV)', `q=${q}(1/A)`, 'sigma']),
    ...ENERGY.map((e, n) => curves.flatMap(({ intensity, error }) => [e, intensity[n], error[n]])),
  ],
};
const LONG = join(LAYOUTS.long(CURVES));
const DAVE = `# Number of energies\n4\n# Number of q\n2\n# Energy transfer (meV)\n${ENERGY.join('\n')}\n# q (1/Angstroms)\n0.35\n0.8\n${CURVES.map(
  ({ intensity, error }, n) =>
    `# Group ${n}\n${join(
      intensity.map((value, i) => [value, error[i]]),
      ' ',
    )}`,
).join('')}`;
const mantid = (labels) =>
  `# X , Y , E\n${CURVES.map((curve, n) => `${labels[n]}\n${join(longRows([curve]).map((row) => row.slice(1)))}`).join('')}`;

it('reads back tables of any layout, separator, decimal mark, encoding and title', async () => {
  const intensity = fc.array(
    fc.double({ min: -1e6, max: 1e6, noNaN: true }).map((value) => value + 0),
    { minLength: 4, maxLength: 4 },
  );
  const encodings = {
    utf8: (text) => text,
    bom: (text) => `\ufeff${text}`,
    utf16: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    latin1: (text) => Buffer.from(text.replace('⁻¹', '-1'), 'latin1'),
  };
  await fc.assert(
    fc.asyncProperty(
      intensity,
      fc.constantFrom(...Object.keys(LAYOUTS)),
      fc.constantFrom(',', ';', '\t', '  ', '|'),
      fc.boolean(),
      fc.constantFrom(...Object.keys(encodings)),
      fc.constantFrom('', 'Sample 7 at 300 K\n\n', '# measured on Monday\n'),
      fc.constantFrom('\n', '\r\n'),
      async (values, layout, separator, comma, encoding, title, ending) => {
        const curves = [CURVES[0], { ...CURVES[1], intensity: values }];
        const cell = (value) =>
          typeof value === 'number' && comma
            ? (separator === ',' ? `"${value}"` : String(value)).replace('.', ',')
            : value;
        const text = (
          title +
          join(
            LAYOUTS[layout](curves).map((row) => row.map(cell)),
            separator,
          )
        ).replaceAll('\n', ending);
        const measurement = await read(encodings[encoding](text));
        expect(curvesOf(measurement)).toEqual(curves);
        expect([measurement.energyUnit, measurement.qUnit]).toEqual(['meV', '1/Å']);
      },
    ),
    SEEDED,
  );
});

it('reads DAVE groups and Mantid blocks', async () => {
  const dave = await read(DAVE);
  expect([curvesOf(dave), dave.format, openQuestions(dave)]).toEqual([CURVES, 'dave', {}]);
  const blocks = await read(mantid([0.35, 0.8]));
  expect([curvesOf(blocks), Object.keys(openQuestions(blocks))]).toEqual([CURVES, ['energyUnit', 'qUnit']]);
});

it('reads a row for each q, and units on a line of their own', async () => {
  const bare = CURVES.map((curve) => ({ ...curve, error: undefined }));
  expect(
    curvesOf(await read(join([['q', ...ENERGY], ...CURVES.map(({ q, intensity }) => [q, ...intensity])]))),
  ).toEqual(bare);
  expect(
    curvesOf(
      await read(
        join([['', 0.35, 0.8], ...ENERGY.map((e, n) => [e, ...CURVES.map(({ intensity }) => intensity[n])])]),
      ),
    ),
  ).toEqual(bare);
  expect(
    await read(join([['q', 'energy', 'I', 'dI'], ['1/nm', 'µeV', 'a.u.', 'a.u.'], ...longRows(CURVES)])),
  ).toMatchObject({ energyUnit: 'µeV', qUnit: '1/nm' });
});

const wide = (...headings) => join([headings, ...LAYOUTS.wide(CURVES).slice(1)]);
const long = (...headings) => join([headings, ...longRows(CURVES)]);

it.each([
  ['a first row with no values', join(LAYOUTS.wide(CURVES).toSpliced(1, 0, [0.1, '', '', '', '']))],
  ['a Mantid row with no values', mantid([0.35, 0.8]).replace('0.125,', '0.1,,\n0.125,')],
  ['Mantid blocks padded by a spreadsheet', mantid(['0.35,,', '0.8,,'])],
  ['other numbers after a k', wide('E', 'PEG_10k_5wt q=0.35', 'err', '300 K 5wt Q_0.8', 'err')],
  ['errors headed E', wide('E (meV)', 'S(q=0.35)', 'E(q=0.35)', 'S(q=0.8)', 'E(q=0.8)')],
  ['an intensity headed Signal', long('Q', 'Energy', 'Signal', 'sig')],
  ['X with a unit', long('Q', 'X (meV)', 'Y', 'E')],
  ['a first row with no q', LONG.replace('\n', '\n,0.1,1,1\n')],
  ['a spreadsheet’s error in the first row', LONG.replace('\n', '\n#DIV/0!,0.1,1,1\n')],
  ['a rule under the headings', wide('E', 'q=0.35', 'err', 'q=0.8', 'err').replace('\n', '\n-,-,-,-,-\n')],
  ['a column of names', join(LAYOUTS.long(CURVES).map((row, n) => [n ? 'gel 2' : 'Sample', ...row]))],
  ['a few remarks', join(LAYOUTS.long(CURVES).map((row, n) => [...row, ['Notes', 'noisy'][n] ?? '']))],
  ['a spectrum at q = 0', `${LONG}0,-1,1,1\n0,0,1,1\n0,1,1,1\n`],
])('is not misled by %s', async (_name, content) => expect(curvesOf(await read(content))).toEqual(CURVES));

it.each(['q error', 'dQ', 'sigma_E (meV)', 'Background'])(
  'does not take a column %s for the errors',
  async (heading) => {
    expect(curvesOf(await read(long('Q', 'E (meV)', 'S', heading)))).toEqual(
      CURVES.map((curve) => ({ ...curve, error: undefined })),
    );
  },
);

it('asks where the file is ambiguous, and takes the answer', async () => {
  expect(openQuestions(await read(mantid([3, 4]))).q).toMatch(/spectrum numbers/);
  expect(openQuestions(await read(`${mantid([3, 4])}0.2`)).q).toMatch(/spectrum numbers/);
  expect(openQuestions(await read(long('Q', 'E (meV)', 'S', 'E (µeV)'))).columns).toMatch(/different units/);
  expect(curvesOf(await read(mantid([3, 4]), { q: [0.35, 0.8] }))).toEqual(CURVES);
  expect(openQuestions(await read(DAVE.replace('q (1/Angstroms)', 'Scattering angle'))).q).toMatch(/angles/);
  const unnamed = join(LAYOUTS.wide(CURVES).slice(1));
  expect(openQuestions(await read(unnamed))).toHaveProperty('columns');
  expect(
    curvesOf(
      await read(unnamed, {
        columns: ['energy', 'intensity', 'error', 'intensity', 'error'],
        q: [0.35, 0.8],
      }),
    ),
  ).toEqual(CURVES);
});

it('leaves out empty, NaN and masked points, and says how many', async () => {
  const { curves, notes } = await read(
    LONG.replace('4.25', 'NaN').replace('6.5,0.2', ',0.2') + '0.8,0.75,0,0\n,,,\n',
  );
  expect(curves.map(({ x }) => x)).toEqual([
    [-0.25, 0, 0.5],
    [-0.25, 0.125, 0.5],
  ]);
  expect(notes).toEqual([expect.stringMatching(/^3 points were left out/)]);
});

it.each([
  ['text in a cell', LONG.replace('4.25', '4.2x'), /Line 4: “4.2x” is not a number/],
  ['two decimal marks', LONG.replaceAll(',', ';').replace('4.25', '1,234'), /decimal mark is unclear/],
  ['a gap between blanks', join(LAYOUTS.long(CURVES), ' ').replace(' 4.25', ''), /Line 4 has 3 values/],
  ['a repeated point', LONG + '0.8,0.5,1,1\n', /two points at the energy 0.5/],
  ['a cut DAVE file', DAVE.slice(0, -12), /cut short/],
  ['prose', 'Dear colleague,\nhere are the data.\n', /no table of numbers/],
  ['a workbook', 'PK\x03\x04....', /workbook/],
  ['a huge file', Buffer.alloc(21e6, '1'), /over the limit/],
])('refuses %s by name', (_name, content, cause) => expect(read(content)).rejects.toThrow(cause));

it.each([LONG, DAVE, mantid([0.35, 0.8])])('a mutated file is read or refused cleanly (%#)', async (text) => {
  await fc.assert(
    fc.asyncProperty(
      fc.nat(text.length),
      fc.nat(9),
      fc.string({ unit: fc.constantFrom(...'019 -.e#\n",;x'), maxLength: 3 }),
      async (at, cut, insert) => {
        const isSound = ({ curves }) =>
          curves.every(
            ({ x: energy, intensity }) =>
              energy.length === intensity.length && [...energy, ...intensity].every(Number.isFinite),
          );
        const outcome = await read(text.slice(0, at) + insert + text.slice(at + cut)).then(
          isSound,
          (error) => error,
        );
        expect(outcome === true || outcome instanceof InputError, String(outcome)).toBe(true);
      },
    ),
    { ...SEEDED, numRuns: 500 },
  );
});

it('converts units as mathjs does', () => {
  const scales = { lengthScale: 0.7, timeScale: 30 };
  const hbar = unit(1.054571817e-34, 'J s');
  for (const [ours, theirs] of [
    ['meV', 'meV'],
    ['µeV', 'ueV'],
  ])
    expectNear(toFrequency(2, ours, scales) / unit(2, theirs).divide(hbar).multiply(unit(30, 'ps')), 1, 1e-7);
  expect([
    toFrequency(2, 'rad/ps', scales),
    toWaveNumber(2, '1/Å', scales),
    toWaveNumber(2, '1/nm', scales),
    toWaveNumber(2, 'reduced', scales),
  ]).toEqual([60, 14, 1.4, 2]);
  expect(['E [μeV]', 'micro eV', 'ueV', 'hw/meV', 'ω (rad ps⁻¹)', 'E (keV)'].map(energyUnitIn)).toEqual([
    'µeV',
    'µeV',
    'µeV',
    'meV',
    'rad/ps',
    undefined,
  ]);
  expect(['Q/Å⁻¹', 'q (A^-1)', '1/nm', 'nm-1', 'data-1'].map(waveUnitIn)).toEqual([
    '1/Å',
    '1/Å',
    '1/nm',
    '1/nm',
    undefined,
  ]);
});
