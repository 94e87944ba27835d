import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseSpecies } from '../../src/formats/trajectory/species-map';
import { outline, survey } from '../../src/formats/trajectory/survey';
import { openTrajectory } from '../../src/formats/trajectory/trajectory';
import { range } from '../../src/numerics/arrays';
import { combine } from '../../src/model/cell';
import { InputError } from '../../src/base/input-error';
import { Random } from '../../src/numerics/random';
import { createSettings } from '../../src/settings/validate';
import { analyseTrajectory } from '../../src/workflows/trajectory/analyse-trajectory';
import { expectAllNear, SEEDED } from '../support/checks';
import { fixture, sourceOf } from '../support/files';

const CELL = [
  [10, 0, 0],
  [-2, 12, 0],
  [1.5, -3, 9],
];
const ORIGIN = [-4, 50, 0.5];
const ATOMS = [
  { id: 3, type: 1 },
  { id: 70, type: 2 },
  { id: 8, type: 1 },
  { id: 900, type: 3 },
  { id: 11, type: 3 },
];
const ELEMENTS = ['', 'C', 'N', 'O'];

/** Unwrapped fractional coordinates of a random walk: by frame, then atom. */
function walk(frames, seed = 1) {
  const random = new Random(seed);
  let at = ATOMS.map(() => range(3).map(() => 3 * random.uniform() - 1));
  return range(frames).map(() => (at = at.map((point) => point.map((x) => x + 0.08 * random.normal()))));
}

function valuesOf({ id, type }, unwrapped) {
  const wrapped = unwrapped.map((x) => x - Math.floor(x));
  const cartesian = (fractions) => combine(CELL, fractions).map((x, axis) => x + ORIGIN[axis]);
  const columns = { '': cartesian(wrapped), s: wrapped, u: cartesian(unwrapped), su: unwrapped };
  const values = { id, type, element: ELEMENTS[type], q: '-0.5' };
  ['x', 'y', 'z'].forEach((axis, n) => {
    for (const [suffix, point] of Object.entries(columns)) values[axis + suffix] = point[n].toFixed(8);
    values[`i${axis}`] = Math.floor(unwrapped[n]);
  });
  return values;
}

/** The bounding box of the tilted cell, worked out by hand. */
const BOUNDS = 'ITEM: BOX BOUNDS xy xz yz pp pp pp\n-6 7.5 -2\n47 62 1.5\n0.5 9.5 -3\n';

function dump(
  frames,
  columns = ['id', 'type', 'x', 'y', 'z'],
  { first = 0, steps = frames.map((_, n) => first + 10 * n), timed = false } = {},
) {
  return frames
    .map((frame, n) => {
      const rows = ATOMS.map((atom, i) => columns.map((name) => valuesOf(atom, frame[i])[name]).join(' '));
      const shuffled = columns.includes('id') ? [...rows.slice(n % 5), ...rows.slice(0, n % 5)] : rows;
      const time = timed ? `${n ? '' : 'ITEM: UNITS\nlj\n'}ITEM: TIME\n${steps[n] / 20}\n` : '';
      return `${time}ITEM: TIMESTEP\n${steps[n]}\nITEM: NUMBER OF ATOMS\n5\n${BOUNDS}ITEM: ATOMS ${columns.join(' ')}\n${shuffled.join('\n')}\n`;
    })
    .join('');
}

function xyz(frames) {
  const comment = (n) =>
    `note="a b=c" Time=${n / 2} Lattice="${CELL.flat().join(' ')}" Origin="${ORIGIN.join(' ')}" Properties=id:I:1:species:S:1:ok:L:1:pos:R:3`;
  const line = (values) => [values.id, values.type, 'T', values.x, values.y, values.z].join(' ');
  return frames
    .map(
      (frame, n) =>
        `5\n${comment(n)}\n${ATOMS.map((atom, i) => line(valuesOf(atom, frame[i]))).join('\n')}\n`,
    )
    .join('');
}

const FRAMES = walk(24);
const Q = [
  [1, 0, 0],
  [1, -2, 3],
];
const open = (...contents) =>
  openTrajectory(contents.map((content, n) => sourceOf(content, { name: `file${n}`, chunk: 257 })));

async function analyse(contents, { species, ...options } = {}) {
  const trajectory = await open(...contents);
  const chosen = {
    frameInterval: 0.5,
    qIndices: Q,
    species: species && parseSpecies(species, outline(trajectory)),
    ...options,
  };
  return analyseTrajectory(trajectory, createSettings({ correlator: 'window', window: 4 }), chosen);
}

/** F_AX at each vector and lag, and the A atoms' displacement over one frame, straight from the walk. */
function expectWalk({ spectra, motion }, frames = FRAMES) {
  const phase = (index, point) => 2 * Math.PI * index.reduce((total, h, axis) => total + h * point[axis], 0);
  const overlap = (index, a, b) =>
    [0, 2]
      .flatMap((i) => [3, 4].map((j) => Math.cos(phase(index, a[i]) - phase(index, b[j]))))
      .reduce((x, y) => x + y) / 2;
  const overOrigins = (lag, term) =>
    frames.slice(lag).reduce((total, frame, n) => total + term(frames[n], frame), 0) / (frames.length - lag);
  const expected = Q.map((index) =>
    range(5).map((lag) => overOrigins(lag, (a, b) => (overlap(index, a, b) + overlap(index, b, a)) / 2)),
  );
  expectAllNear(
    spectra.shells.map(({ pairs }) => pairs.AX.F.value),
    expected,
    0,
    1e-5,
  );
  const squared = (a, b, i) =>
    Math.hypot(
      ...combine(
        CELL,
        a[i].map((x, axis) => b[i][axis] - x),
      ),
    ) ** 2;
  expectAllNear(
    [motion.species.A.msd[1], spectra.time[1]],
    [overOrigins(1, (a, b) => (squared(a, b, 0) + squared(a, b, 2)) / 2), 0.5],
    1e-5,
  );
}

it('reads any coordinates in any order of columns, with or without ids and image flags', async () => {
  const columns = fc
    .tuple(fc.constantFrom('', 's', 'u', 'su'), fc.subarray([['id'], ['ix', 'iy', 'iz'], ['q'], ['element']]))
    .map(([suffix, extras]) => ['type', ...['x', 'y', 'z'].map((axis) => axis + suffix), ...extras.flat()])
    .chain((names) => fc.shuffledSubarray(names, { minLength: names.length }));
  await fc.assert(
    fc.asyncProperty(columns, fc.nat(), async (names, seed) =>
      expectWalk(await analyse([dump(walk(24, seed), names)]), walk(24, seed)),
    ),
    { ...SEEDED, numRuns: 40 },
  );
});

const PLAIN = dump(FRAMES);

it.each(
  Object.entries({
    'extended XYZ': [[xyz(FRAMES)], { frameInterval: undefined }],
    'the file’s own times': [[dump(FRAMES, undefined, { timed: true })], { frameInterval: undefined }],
    'CRLF, a byte-order mark and comments': [
      [
        `\ufeff# made by hand\n${PLAIN.replaceAll('ITEM: TIMESTEP', '\n# next\n$&')}`.replaceAll(
          '\n',
          '\r\n',
        ),
      ],
    ],
    'no final newline': [[PLAIN.trimEnd()]],
    gzip: [[gzipSync(PLAIN)]],
    'elements alone': [[dump(FRAMES, ['id', 'element', 'xs', 'ys', 'zs'])], { species: 'A=C,B=N,X=O' }],
    'elements beside types': [
      [dump(FRAMES, ['id', 'type', 'element', 'x', 'y', 'z'])],
      { species: 'A=C, B=2, X=O' },
    ],
    'a general triclinic box': [
      [
        PLAIN.replaceAll(
          BOUNDS,
          `ITEM: BOX BOUNDS abc origin pp pp pp\n${CELL.map((edge, n) => `${edge.join(' ')} ${ORIGIN[n]}\n`).join('')}`,
        ),
      ],
    ],
    'files in the wrong order': [
      [dump(FRAMES.slice(10), undefined, { first: 100 }), dump(FRAMES.slice(0, 10))],
    ],
  }),
)('reads %s', async (_name, [contents, options]) => {
  const result = await analyse(contents, options);
  expectWalk(result);
  expect(result.warnings).toEqual([]);
});

it('reads bzip2', async () => {
  // Two streams, one after the other, each a frame of two atoms.
  const { frames, atoms } = await survey(
    await open(readFileSync(fixture('lammps/two-frames.dump.bz2'))),
    () => undefined,
  );
  expect([frames, atoms]).toEqual([2, 2]);
});

it.each([1, 3])('leaves out the %i frames that a restart repeats', async (overlap) => {
  const parts = [dump(FRAMES.slice(0, 10 + overlap)), dump(FRAMES.slice(10), undefined, { first: 100 })];
  for (const contents of [parts, [parts.join('')]]) {
    const result = await analyse(contents);
    expectWalk(result);
    expect(result.warnings).toEqual([
      expect.stringMatching(overlap === 1 ? /restart repeats/ : /in place of 3 earlier frames/),
    ]);
  }
});

it.each([
  ['dump', dump],
  ['XYZ', xyz],
])('drops a last %s frame that is cut anywhere, with a warning', async (_name, write) => {
  const [whole, longer] = [2, 3].map((count) => write(FRAMES.slice(0, count)));
  for (let length = whole.length + 1; length < longer.length - 1; length++) {
    const warnings = [];
    const { frames } = await survey(await open(longer.slice(0, length)), (warning) => warnings.push(warning));
    expect([frames, warnings.length], `cut at ${length}`).toEqual([2, 1]);
  }
});

it('keeps the whole frames of a gzip file that is cut short', async () => {
  const bytes = gzipSync(PLAIN);
  const result = await analyse([bytes.subarray(0, 0.9 * bytes.length)]);
  expectWalk(result, FRAMES.slice(0, result.frames));
  expect(result.warnings).toEqual([expect.stringMatching(/cut short/)]);
});

const laterIn = (text, from, to) => text.slice(0, 1500) + text.slice(1500).replace(from, to);

it.each([
  ['no box', '2\nwater\nO 0 0 0\nH 1 0 0\n', /no box/],
  ['a dump with no box', PLAIN.replaceAll(BOUNDS, ''), /no box/],
  ['no coordinates', dump(FRAMES, ['id', 'type', 'x', 'z']), /no x y z/],
  ['a changing box', laterIn(PLAIN, '47 62', '47 63'), /box changes.* at step \d+/],
  [
    'a changing count',
    laterIn(PLAIN, /ATOMS\n5(\n[^]*?type x y z\n).*\n/, 'ATOMS\n4$1'),
    /particle count changes, from 5 to 4/,
  ],
  ['a new id', laterIn(PLAIN, '\n900 ', '\n901 '), /id 901 first appears/],
  ['a repeated id', laterIn(PLAIN, '\n900 ', '\n11 '), /11 is listed twice/],
  [
    'uneven steps',
    dump(FRAMES, undefined, { steps: range(24).map((n) => (n > 6 ? 10 * n + 10 : 10 * n)) }),
    /uneven: frames were 10 apart in step, then 20 at step 80/,
  ],
  ['two runs in one file', PLAIN + PLAIN, /start again/],
  ['one step throughout', dump(FRAMES, undefined, { steps: range(24).fill(0) }), /two different frames/],
  ['NaN', laterIn(PLAIN, /(\n70 2 )\S+/, '$1-nan'), /Line \d+: “-nan” is not a finite number/],
  ['a cut in mid-file', PLAIN.slice(0, 1750) + PLAIN, /Line \d+/],
  ['too many atoms', PLAIN.replace('ATOMS\n5', 'ATOMS\n99999999999'), /over the limit/],
  ['an empty file', '', /empty/],
  ['a binary file', Buffer.from([1, 0, 0, 0, 0, 0, 7, 7]), /binary/],
])('refuses %s by name', (_name, content, cause) => expect(analyse([content])).rejects.toThrow(cause));

it('asks for what the file does not say', async () => {
  await expect(analyse([PLAIN], { frameInterval: undefined })).rejects.toThrow(/frame interval is needed/);
  await expect(analyse([dump(FRAMES, ['element', 'x', 'y', 'z'])])).rejects.toThrow(
    /Say which types.*“C”, “N”, “O”/,
  );
  await expect(analyse([PLAIN], { species: 'A=1,X=7' })).rejects.toThrow(/no type “7”/);
});

it.each([
  ['dump', dump(FRAMES.slice(0, 6))],
  ['XYZ', xyz(FRAMES.slice(0, 6))],
])('a mutated %s file is analysed or refused cleanly', async (_name, text) => {
  await fc.assert(
    fc.asyncProperty(
      fc.nat(text.length),
      fc.nat(20),
      fc.string({ unit: fc.constantFrom(...'019 -.e#\n":=x'), maxLength: 3 }),
      async (at, cut, insert) => {
        const outcome = await analyse([text.slice(0, at) + insert + text.slice(at + cut)]).then(
          ({ spectra }) => spectra?.shells[0].pairs.AA.F.value[1] ?? 0,
          (error) => error,
        );
        expect(Number.isFinite(outcome) || outcome instanceof InputError, String(outcome)).toBe(true);
      },
    ),
    SEEDED,
  );
});
