import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/base/input-error';
import { combine } from '../../src/model/cell';
import { range } from '../../src/numerics/arrays';
import { binaryFixture, dcdFile, gsdFile, pack, readFrames } from '../support/binary-files';
import { expectAllNear, SEEDED } from '../support/checks';
import { sourceOf } from '../support/files';

/** What the fixtures were written from: six clusters of six beads, in a tilted box. */
const place = (frame, bead, axis) =>
  2 +
  1.5 * Math.sin(2 * Math.floor(bead / 6) + axis) +
  0.02 * (1 + Math.floor(bead / 12)) * Math.cos(5 * bead + 3 * axis + frame);
const CHAINS = range(4).map((frame) =>
  range(36).map((bead) => range(3).map((axis) => place(frame, bead, axis))),
);
const TILTED = [4, 0, 0, 1, 5, 0, -1.5, 0.75, 6];
const FILES = {
  DCD: binaryFixture('chains.dcd'),
  XTC: binaryFixture('chains.xtc'),
  GSD: binaryFixture('chains.gsd.gz'),
};

const positionsOf = ({ cell, fractions, positions }) =>
  positions
    ? [...positions]
    : range(fractions.length / 3).flatMap((n) => combine(cell, fractions.subarray(3 * n, 3 * n + 3)));
const each = (frames, key) => frames.map((frame) => frame[key]);
const edited = (bytes, at, replacement) => {
  const copy = Buffer.from(bytes);
  copy.set(replacement, at);
  return copy;
};

describe('DCD', () => {
  it('reads what MDTraj wrote, and takes no clock from it', async () => {
    const { frames, warnings } = await readFrames(FILES.DCD);
    expectAllNear(frames.flatMap(positionsOf), CHAINS.flat(2), 1e-6);
    expectAllNear(frames[3].cell.flat(), TILTED, 1e-5);
    expect([frames[3].step, frames[3].time, frames[3].units, warnings]).toEqual([
      undefined,
      undefined,
      undefined,
      [],
    ]);
  });

  it.each([
    { little: false },
    { wide: true },
    { wide: true, little: false },
    { control: { 0: 0 } },
    { control: { 11: 1 } },
    { cell: [4, 90, 5, 90, 90, 6] },
  ])('reads the same with %j', async (options) => {
    const read = await readFrames(dcdFile(CHAINS, options));
    expect(read).toEqual(await readFrames(dcdFile(CHAINS)));
    expectAllNear(read.frames.flatMap(positionsOf), CHAINS.flat(2), 1e-6);
  });

  it.each([
    [{ cell: [4, 60, 2, 90, 90, 6] }, [4, 0, 0, 1, Math.sqrt(3), 0, 0, 0, 6]],
    [{ cell: [4, 0.1, 5, -0.2, 0.3, 6], control: { 19: 36 } }, [4, 0.1, -0.2, 0.1, 5, 0.3, -0.2, 0.3, 6]],
  ])('finds the cell in %j', async (options, cell) => {
    expectAllNear((await readFrames(dcdFile(CHAINS, options))).frames[0].cell.flat(), cell, 1e-12);
  });

  it.each([{ control: { 19: 0 } }, { control: { 10: 0 } }, { cell: [0, 0, 0, 0, 0, 0] }])(
    'finds no box with %j',
    async (options) => {
      const { frames } = await readFrames(dcdFile(CHAINS, options));
      expectAllNear([...frames[3].positions], CHAINS[3].flat(), 1e-6);
    },
  );

  it.each([
    [{}, [800, 4, undefined]],
    [{ title: 'REMARKS FILENAME=a.dcd CREATED BY NAMD', delta: 2 / 48.88821 }, [800, 1600, 'real']],
    [{ title: 'another program' }, [800, undefined, undefined]],
  ])('keeps the clock of %j', async (options, clock) => {
    const { step, time, units } = (await readFrames(dcdFile(CHAINS, options))).frames[3];
    expect([step, time, units]).toEqual(clock);
  });

  it('leaves fixed atoms where the first frame has them', async () => {
    const { frames } = await readFrames(dcdFile(CHAINS, { free: [2, 36] }));
    expectAllNear(
      positionsOf(frames[2]),
      CHAINS[0].with(1, CHAINS[2][1]).with(35, CHAINS[2][35]).flat(),
      1e-6,
    );
  });

  it.each([2, 2e9])('reads every frame though the header counts %d', async (count) => {
    const { frames, warnings } = await readFrames(dcdFile(CHAINS, { control: { 0: count } }));
    expect([frames.length, warnings]).toEqual([
      4,
      [expect.stringMatching(/header counts \d+ frames.* holds 4/)],
    ]);
  });
});

const smallXtc = (step, time, edge = 8) =>
  Buffer.concat([
    pack(Int32Array, [1995, 1, step], false),
    pack(Float32Array, [time, edge, 0, 0, 0, edge, 0, 0, 0, edge], false),
    pack(Int32Array, [1], false),
    pack(Float32Array, [1, 2, 3], false),
  ]);

describe('XTC', () => {
  it('reads what MDAnalysis packed, to the precision of each frame', async () => {
    const { frames } = await readFrames(FILES.XTC);
    [5.01e-4, 5.01e-4, 1e-6, 5e-7].forEach((error, n) =>
      expectAllNear(positionsOf(frames[n]), CHAINS[n].flat(), error),
    );
    expect([each(frames, 'step'), each(frames, 'time'), frames[0].units, frames[0].cell.flat()]).toEqual([
      [0, 100, 200, 300],
      [0, 0.2, 0.4, 0.6],
      'gromacs',
      TILTED,
    ]);
  });

  it('reads the 64-bit length of a large system', async () => {
    const end = 92 + 4 * Math.ceil(FILES.XTC.readInt32BE(88) / 4);
    const parts = [
      pack(Int32Array, [2023], false),
      FILES.XTC.subarray(4, 88),
      Buffer.alloc(4),
      FILES.XTC.subarray(88, end),
    ];
    expect((await readFrames(Buffer.concat(parts))).frames).toEqual([
      (await readFrames(FILES.XTC)).frames[0],
    ]);
  });

  it('reads small frames, with no box, and steps that outgrow 32 bits', async () => {
    const steps = range(5).map((n) => n * 1.5e9);
    const { frames } = await readFrames(Buffer.concat(steps.map((step) => smallXtc(step, 1, 0))));
    expect([each(frames, 'step'), ...frames[4].positions]).toEqual([steps, 1, 2, 3]);
  });

  it('leaves out a clock that stands still', async () => {
    const { frames } = await readFrames(Buffer.concat(range(4).map((n) => smallXtc(0, n))));
    expect([each(frames, 'step').filter(Number.isFinite), each(frames, 'time')]).toEqual([[], range(4)]);
  });
});

const START = {
  'particles/N': Uint32Array.of(1),
  'configuration/box': Float32Array.of(4, 8, 2, 0, 0, 0),
  'particles/position': Float32Array.of(1, 2, 0),
};

describe('GSD', () => {
  it('reads what the gsd package wrote, with its tilts, images and types', async () => {
    const { frames } = await readFrames(FILES.GSD);
    // The first bead crosses each wall once a frame.
    const crossed = (beads, n) =>
      beads.with(
        0,
        beads[0].map((x, axis) => x + n * [3.5, 5.75, 6][axis]),
      );
    expectAllNear(frames.flatMap(positionsOf), CHAINS.map(crossed).flat(2), 1e-6);
    expectAllNear(frames[3].cell.flat(), TILTED, 1e-12);
    expect([each(frames, 'step'), frames[0].unwrapped, frames[3].types.slice(29, 31)]).toEqual([
      [0, 100, 200, 300],
      true,
      ['A', 'linker'],
    ]);
  });

  it.each([1, 2])('takes what a frame lacks from the first, in version %d', async (version) => {
    const first = { ...START, 'particles/image': Int32Array.of(5, 0, 0) };
    const { frames } = await readFrames(
      gsdFile([first, { 'particles/position': Float64Array.of(1e-10, 0, 0) }], { version }),
    );
    // Images that are written only once do not follow the particles.
    expect(frames[1]).toMatchObject({ step: undefined, types: ['A'], unwrapped: false });
    expect([...frames[1].fractions]).toEqual([0.5 + 1e-10 / 4, 0.5, 0.5]);
  });

  it('gives a flat box a height', async () => {
    const flat = {
      'configuration/dimensions': Uint8Array.of(2),
      'configuration/box': Float32Array.of(4, 8, 0, 0.5, 0, 0),
    };
    const [{ cell }] = (await readFrames(gsdFile([{ ...START, ...flat }]))).frames;
    expect(cell.flat()).toEqual([4, 0, 0, 4, 8, 0, 0, 0, 1]);
  });

  it('reads an index of several pages, and never the whole file', async () => {
    const bytes = gsdFile(range(1500).map((n) => ({ ...START, 'configuration/step': Uint32Array.of(n) })));
    const lengths = new Set();
    const read = async (at, length) => lengths.add(length) && bytes.subarray(at, at + length);
    const { frames } = await readFrames({ ...sourceOf(bytes), read });
    expect(each(frames, 'step')).toEqual(range(1500));
    expect(Math.max(...lengths)).toBe(4096 * 32);
  });
});

const HUGE = [0x7f, 0xff, 0xff, 0x7f];

it.each([
  ['velocities', dcdFile(CHAINS, { signature: 'VELD' }), /holds velocities/],
  ['fluctuating charges', dcdFile(CHAINS, { control: { 12: 1 } }), /fluctuating charges/],
  ['a huge title', edited(dcdFile(CHAINS), 92, HUGE), /record has \d+ bytes/],
  ['a huge DCD count', edited(dcdFile(CHAINS), 188, HUGE), /over the limit/],
  ['NaN', dcdFile([[[0, NaN, 0]]]), /Frame 1: the position of particle 1/],
  ['impossible angles', dcdFile(CHAINS, { cell: [4, 10, 5, 10, 170, 6] }), /no finite volume/],
  ['a huge XTC count', edited(edited(FILES.XTC, 4, HUGE), 52, HUGE), /over the limit/],
  ['a huge packed length', edited(FILES.XTC, 88, HUGE), /coordinates.* damaged/],
  ['another schema', gsdFile([START], { schema: 'log' }), /schema “log”/],
  ['a newer file layer', gsdFile([START], { version: 3 }), /GSD version 3/],
  ['a huge index', edited(FILES.GSD, 16, HUGE), /beyond its end/],
  ['a huge GSD count', gsdFile([{ ...START, 'particles/N': Uint32Array.of(4e9) }]), /over the limit/],
  ['too few positions', gsdFile([{ ...START, 'particles/N': Uint32Array.of(2) }]), /where 6 are due/],
  [
    'a type with no name',
    gsdFile([{ ...START, 'particles/typeid': Uint32Array.of(1) }]),
    /type 1 is not among/,
  ],
])('refuses %s by name', (_name, content, cause) => expect(readFrames(content)).rejects.toThrow(cause));

describe.each(Object.entries(FILES))('a file of %s', (_name, bytes) => {
  it('reads the same compressed and in small pieces', async () => {
    expect(await readFrames(sourceOf(gzipSync(bytes), { chunk: 7 }))).toEqual(await readFrames(bytes));
  });

  it('loses a last frame that is cut short, with a warning', async () => {
    const { frames } = await readFrames(bytes);
    for (const cut of [1, 5, 200, 401])
      expect(await readFrames(bytes.subarray(0, -cut))).toEqual({
        frames: frames.slice(0, 3),
        warnings: [expect.stringMatching(/last frame is cut short/)],
      });
  });

  it('is read or refused cleanly once mutated', async () => {
    const inUse = range(bytes.length).filter((at) => at < 512 || bytes[at] !== 0);
    const change = fc.tuple(fc.nat(inUse.length - 1), fc.constantFrom(0, 1, 2, 0x40, 0x7f, 0x80, 0xff));
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
        const mutated = Buffer.from(bytes);
        for (const [n, byte] of changes) mutated[inUse[n]] = byte;
        const outcome = await readFrames(mutated).then(
          ({ frames }) => frames.flatMap(positionsOf).every(Number.isFinite),
          (error) => error,
        );
        expect(outcome === true || outcome instanceof InputError, String(outcome)).toBe(true);
      }),
      { ...SEEDED, numRuns: 120 },
    );
  });
});

it.each(['DCD', 'XTC'])('keeps the frames of a %s file that a crash padded with zeros', async (name) => {
  const { frames, warnings } = await readFrames(Buffer.concat([FILES[name], Buffer.alloc(4096)]));
  expect([frames.length, warnings]).toEqual([4, [expect.stringMatching(/cut short/)]]);
});
