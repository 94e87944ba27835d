// The fast path for atom lines, against the careful one and against JavaScript's own reading of numbers.
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { LAMMPS_DUMP } from '../../src/formats/lammps/dump';
import { LineReader } from '../../src/formats/stream/line-reader';
import { readPlainRows } from '../../src/formats/stream/plain-rows';
import { EXTENDED_XYZ } from '../../src/formats/trajectory/extended-xyz';
import { IdPlaces } from '../../src/formats/trajectory/id-places';
import { range } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { SEEDED } from '../support/checks';
import { sourceOf } from '../support/files';

const fast = vi.hoisted(() => ({ isOn: true, rows: 0 }));
vi.mock('../../src/formats/stream/plain-rows', async (original) => {
  const real = await original();
  return {
    readPlainRows(...args) {
      const read = fast.isOn ? real.readPlainRows(...args) : { rows: 0, bytes: 0 };
      fast.rows += read.rows;
      return read;
    },
  };
});

function fastNumber(text) {
  const into = new Float64Array(1);
  const layout = { columns: 1, numbers: [{ from: [0], width: 1, into }], words: [] };
  return readPlainRows(new TextEncoder().encode(`${text}\n`), layout, 0, 1).rows ? into[0] : undefined;
}

it('reads the usual numbers itself, to the same bits as Number', () => {
  const random = new Random(1);
  const texts = range(2000).flatMap((n) => {
    const x = random.normal() * 10 ** ((n % 5) - 1);
    return [x.toFixed(n % 13), x.toPrecision(1 + (n % 18)), x.toExponential(n % 17), String(x)];
  });
  texts.push('0', '-0', '-0.0', '5.', '007', '1E+22', '1e-22', '9007199254740992', '0.000123456789012345678');
  expect(texts.filter((text) => !Object.is(fastNumber(text), Number(text)))).toEqual([]);
});

it('leaves a number alone if it cannot be sure of it', () => {
  const ties = ['9007199254740993.0', '4503599627370496.5', '2251799813685248.25'];
  const others = ['', '-', '1e', '1e+', '1e999', '1e4294967297', '1-2', '1.2.3', '0x10', 'nan', '1,5', '1D3'];
  for (const text of [...ties, ...others, '18446744073709551617', '1.8446744073709551617'])
    expect(fastNumber(text), text).toBeUndefined();
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,20}(\.0{0,9}\d{0,20})?([eE][+-]?\d{1,2})?$/), (text) => {
      expect(fastNumber(text) ?? Number(text)).toBe(Number(text));
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

const box = 'ITEM: BOX BOUNDS pp pp pp\n0 9\n-1 8\n0 7\n';
const dump = (columns, velocities = false) => ({
  format: LAMMPS_DUMP,
  columns: columns.split(' '),
  velocities,
  header: (count) => `ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n${count}\n${box}ITEM: ATOMS ${columns}\n`,
});
const xyz = (columns, properties, velocities = false) => ({
  format: EXTENDED_XYZ,
  columns: columns.split(' '),
  velocities,
  header: (count) => `${count}\nLattice="9 0 0 0 9 0 0 0 7" Properties=${properties}\n`,
});
const LAYOUTS = [
  dump('id mol type x y z ix iy iz'),
  dump('type xs ys zs'),
  dump('id x y ix iy'),
  dump('element xu yu zu id q type typelabel'),
  dump('id type x y z vx vy vz', true),
  xyz('element x y z', 'species:S:1:pos:R:3'),
  xyz('element x y z id vx vy vz', 'species:S:1:pos:R:3:id:I:1:vel:R:3', true),
  xyz('element x y z vx vy vz', 'species:S:1:pos:R:3:momenta:R:3', true),
  xyz('x y z', 'pos:R:1:id:I:2'),
];
const LABELS = ['c', 'c3', 'sixteen_letters_', 'sixteen_letters_and_more'];
const DAMAGE = [
  ...'\n\r\t #:.-+eD0x\0\v\x1a\x7fé\u00a0\ufeff−',
  ...['', '\n\n', '\r\r\n', ' # note', 'ITEM:', ' 1 ', 'nan', '1234567890123456789012'],
];

function textOf({ columns, header }, { seed, count, digits, gap, ending }) {
  const random = new Random(seed);
  const below = (limit) => Math.floor(limit * random.uniform());
  const field = (name, n) => {
    if (name === 'id') return count - n;
    if (name === 'element') return ['C', 'Si', 'O'][below(3)];
    if (name === 'typelabel') return seed % 2 ? LABELS[below(4)] : `t${n}`;
    if (/^(type|mol|i.)$/.test(name)) return below(4) - 1;
    return (9 * random.normal()).toPrecision(digits);
  };
  const line = (n) => `${columns.map((name) => field(name, n)).join(gap)}${ending}`;
  return range(2)
    .map(() => header(count) + range(count).map(line).join(''))
    .join('');
}

async function outcome({ format, velocities }, text, chunk, isOn) {
  fast.isOn = isOn;
  const heard = [];
  try {
    const warn = (warning) => heard.push(warning);
    for await (const frame of format.open(sourceOf(text, { chunk }), warn, { velocities })) heard.push(frame);
  } catch (error) {
    heard.push(error.message);
  }
  fast.isOn = true;
  return heard;
}

it('gives the frames, warnings and errors of the careful path, whatever is done to a file', async () => {
  const share = fc.integer({ min: 0, max: 9999 }).map((n) => (n * 0.6180339887) % 1);
  const style = fc.record({
    seed: fc.nat(1000),
    count: fc.constantFrom(1, 5, 51, 140),
    digits: fc.constantFrom(1, 6, 17),
    gap: fc.constantFrom(' ', '   ', '\t'),
    ending: fc.constantFrom('\n', ' \n', '\r\n', '\r'),
  });
  const edits = fc.array(fc.tuple(share, fc.nat(2), fc.constantFrom(...DAMAGE)), { maxLength: 2 });
  const cuts = fc.constantFrom(0, 0, 1, 2, 4, 30);
  const chunks = fc.constantFrom(97, 1000, 1 << 16);
  fast.rows = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...LAYOUTS),
      style,
      edits,
      cuts,
      chunks,
      async (layout, how, changes, cut, chunk) => {
        let text = textOf(layout, how);
        for (const [place, removed, added] of changes) {
          const at = Math.floor(place * text.length);
          text = text.slice(0, at) + added + text.slice(at + removed);
        }
        text = text.slice(0, text.length - cut);
        expect(await outcome(layout, text, chunk, true)).toEqual(await outcome(layout, text, chunk, false));
      },
    ),
    { ...SEEDED, numRuns: 300 },
  );
  expect(fast.rows).toBeGreaterThan(5000);
});

it('takes every line of a plain frame that is larger than the kernel’s memory', async () => {
  const text = textOf(LAYOUTS[0], { seed: 1, count: 3000, digits: 6, gap: ' ', ending: '\n' });
  fast.rows = 0;
  const frames = await outcome(LAYOUTS[0], text, Infinity, true);
  expect(fast.rows).toBe(6000);
  expect(frames).toEqual(await outcome(LAYOUTS[0], text, Infinity, false));
});

it('splits the same lines wherever the chunks end, in UTF-8 and UTF-16', async () => {
  const pieces = fc.array(fc.constantFrom('a', 'é', '𝛼', '\ufeff', '\n', '\r', '\r\n'), { maxLength: 30 });
  const encodings = fc.constantFrom('utf8', 'utf16le');
  await fc.assert(
    fc.asyncProperty(pieces, encodings, fc.integer({ min: 1, max: 9 }), async (parts, encoding, chunk) => {
      const text = `${'a'.repeat(64)}${parts.join('')}z`;
      const reader = new LineReader(sourceOf(Buffer.from(`\ufeff${text}`, encoding), { chunk }));
      const lines = [];
      for (let line; (line = await reader.next()) !== undefined;) lines.push(line);
      expect(lines).toEqual(text.split(/\r*\n|\r/));
      expect([reader.lineNumber, reader.atOpenEnd]).toEqual([lines.length, true]);
    }),
    SEEDED,
  );
});

it('finds ids that are small, huge, negative or not whole', () => {
  const ids = [3, 0, 2 ** 32 + 3, -1, 2.5, 1e6, 3];
  const places = new IdPlaces(Float64Array.from(ids));
  for (const id of [...ids, 2, 1e5, -2, 3.5]) expect(places.of(id)).toBe(ids.lastIndexOf(id));
});
