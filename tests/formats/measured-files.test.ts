import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readMeasurements, readResolution } from '../../src/formats/measured/read';
import { InputError } from '../../src/base/input-error';
import { expectNear, SEEDED } from '../support/checks';
import { sourceOf } from '../support/files';
import {
  ANGLES,
  asked,
  blocks,
  CURVES,
  curvesOf,
  cut,
  daveAscii,
  illBlocks,
  inx,
  lines,
  long,
  matrix,
  QS,
  read,
  rowsOf,
  wide,
  X,
} from '../support/measured';

const together = (files, answers) =>
  readMeasurements(
    Object.entries(files).map(([name, content]) => ({ ...sourceOf(content), name })),
    answers,
  );
const single = (curve, energy = 'E (meV)') => `${energy},S,err\n${lines(rowsOf(curve))}`;

describe('several files', () => {
  it('are joined in their order', async () => {
    const found = await together({
      a: cut(CURVES[0]),
      b: long('q (1/A),E (meV),S,err', ',', CURVES.slice(1)),
    });
    expect([curvesOf(found), asked(found)]).toEqual([CURVES, []]);
  });

  it('only suggest q by their names', async () => {
    const files = Object.fromEntries(CURVES.map((curve) => [`gel_1.05meV_${curve.q}.txt`, single(curve)]));
    expect((await together(files)).qQuestion).toMatch(/names of the files suggest 0.3, 0.55, 0.7\./);
    expect(curvesOf(await together(files, { q: QS }))).toEqual(CURVES);
    await expect(together(files, { q: [1, 2] })).rejects.toThrow(/3 spectra, but 2 values/);
  });

  it('are brought to one unit', async () => {
    const other = { ...CURVES[1], q: 5.5, x: X.map((x) => 1000 * x) };
    const { curves, notes } = await together({
      a: cut(CURVES[0]),
      b: long('q (1/nm),E (ueV),S,err', ',', [other]),
    });
    expectNear(curves[1].q, 0.55, 1e-12);
    curves[1].x.forEach((x, n) => expectNear(x, X[n], 1e-12));
    expect(notes).toContain('b was converted from µeV to meV.');
  });

  it('do not lend each other a unit', async () => {
    expect(asked(await together({ a: single(CURVES[0]), b: single(CURVES[1], 'E') }))).toContain(
      'energyUnit',
    );
  });

  it.each([
    ['E (reduced)', /b is in reduced units/],
    ['time (ns)', /a holds a spectrum and b a decay/],
  ])('are refused by name when one is headed %s', (heading, cause) =>
    expect(together({ a: single(CURVES[0]), b: single(CURVES[1], heading) })).rejects.toThrow(cause),
  );
});

it('keeps the zeros of a resolution, and its order', async () => {
  const line = { x: X, intensity: [0, 1, 8, 1, 0], error: [0, 0.1, 0.3, 0.1, 0] };
  const { curves } = await readResolution([
    sourceOf(
      blocks((q) => q, ',', [
        { ...line, q: 0.7 },
        { ...line, q: 0 },
      ]),
    ),
  ]);
  expect(curvesOf({ curves })).toEqual([0.7, undefined].map((q) => ({ q, x: X, intensity: line.intensity })));
});

it('joins a resolution that has a file for each q', async () => {
  const files = [0.7, 0.3].map((q) => sourceOf(`# q = ${q} 1/A\nE (meV),I\n-1,0\n0,${q}\n1,0\n`));
  const { curves } = await readResolution(files);
  expect(curves.map(({ q, intensity }) => [q, ...intensity])).toEqual([
    [0.7, 0, 0.7, 0],
    [0.3, 0, 0.3, 0],
  ]);
});

it('asks about what may be q², and about a time of flight', async () => {
  const rows = '-1,1,2\n0,5,6\n1,1,2\n';
  const inBlocks = [0.09, 0.25].map((square) => `# q2 = ${square}\n${rows}`).join('');
  for (const text of [`E (meV),q2=0.09,q2=0.25\n${rows}`, inBlocks])
    expect((await read(text)).curves.map(({ q }) => q)).toEqual([undefined, undefined]);
  expect((await read(`E (meV),q1=0.09,q2=0.25\n${rows}`)).curves.map(({ q }) => q)).toEqual([0.09, 0.25]);
  expect((await read(`TOF (us),Q=0.3 1/A,Q=0.5 1/A\n${rows}`)).columnQuestion).toMatch(/TOF.*Convert/);
});

describe('fill values', () => {
  const filled = (value) =>
    long(
      'q,E,S,err',
      ',',
      CURVES.map((curve) => ({ ...curve, intensity: curve.intensity.with(0, value) })),
    );
  const lengths = ({ curves }) => curves.map(({ x }) => x.length);

  it.each([-1e20, 1.00000002e20, -1e30, 9.96921e36])('%d goes by itself', async (value) => {
    const found = await read(filled(value));
    expect([lengths(found), found.notes]).toEqual([
      [4, 4, 4],
      [expect.stringMatching(/^3 points with the fill value/)],
    ]);
  });

  it.each([-999, 9999, -1, 1e6])('%d is named, and goes when it is declared', async (value) => {
    const found = await read(filled(value));
    expect([lengths(found), found.notes]).toEqual([
      [5, 5, 5],
      [expect.stringContaining(`The intensity ${value} `)],
    ]);
    expect(lengths(await read(filled(value), { fill: [value] }))).toEqual([4, 4, 4]);
  });

  it('are not seen in data that are merely large', async () => {
    const large = CURVES.map((curve) => ({
      ...curve,
      intensity: curve.intensity.map((value) => value * 2e19),
    }));
    expect(await read(long('q,E,S,err', ',', large))).toMatchObject({ curves: large, notes: [] });
  });
});

const isSound = ({ curves }) =>
  curves.every(
    ({ q, x, intensity, error = x.map(() => 1) }) =>
      (q === undefined || (q > 0 && q < Infinity)) &&
      x.length === intensity.length &&
      x.every((value, n) => Number.isFinite(value + intensity[n]) && error[n] > 0 && !(value <= x[n - 1])),
  );

it('is not held up by text that nearly states something', async () => {
  for (const title of [
    `q = ${'11 '.repeat(600)}x`,
    `energy ${'in - '.repeat(390)}`,
    '('.repeat(490),
    `q${' ('.repeat(900)}`,
  ])
    expect((await read(`# ${title}\n${lines(rowsOf(CURVES[0]), ' ')}`)).curves).toHaveLength(1);
});

it('a damaged file of any kind is read soundly or refused cleanly', async () => {
  const files = [
    daveAscii(),
    inx(),
    illBlocks,
    cut(CURVES[0]),
    `# 1st column: q (1/nm)\n# 1st row: omega (rad/ps)\n${matrix([0])}`,
    matrix([]),
    `# X , Y , E\n${blocks((q, n) => `${n} , ${q} , ${ANGLES[n]}`, ',')}`,
    wide((q) => `g2 q=${q}`, 'tau (s)'),
  ];
  const edit = fc.tuple(
    fc.nat(999),
    fc.constantFrom(0, 1, 2, 9, 60, 999),
    fc.string({ unit: fc.constantFrom(...'019 -.e#\n",;:(\\q='), maxLength: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (file, edits) => {
        const text = edits.reduce((whole, [place, length, insert]) => {
          const at = place % (whole.length + 1);
          return whole.slice(0, at) + insert + whole.slice(at + length);
        }, file);
        const outcome = await read(text).then(isSound, (error) => error);
        expect(outcome === true || outcome instanceof InputError, `${outcome.stack} in\n${text}`).toBe(true);
      },
    ),
    { ...SEEDED, numRuns: 500 },
  );
});
