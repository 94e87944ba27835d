import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../src/base/input-error';
import { CutShortError } from '../../src/formats/stream/cut-short';
import { decompressed } from '../../src/formats/stream/decompress';
import { range } from '../../src/numerics/arrays';
import { binaryFixture } from '../support/binary-files';
import { SEEDED } from '../support/checks';
import { sourceOf } from '../support/files';

/** Two blocks and a checksum. */
const PACKED = binaryFixture('squares.zst');
const TEXT = range(1009)
  .map((n) => `${n} ${(n * n) % 1009}\n`)
  .join('')
  .repeat(20);
const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const SKIPPABLE = [0x53, 0x2a, 0x4d, 0x18, 3, 0, 0, 0, 7, 7, 7];

async function unpack(bytes, { chunk, parts = [] } = {}) {
  for await (const part of decompressed(sourceOf(bytes, { chunk }).open())) parts.push(part);
  return Buffer.concat(parts).toString();
}

/** A frame of blocks that each repeat “a” 2¹⁷ times, which declares a window of 2 GiB. */
const farSighted = (blocks) => [
  ...MAGIC,
  0,
  21 << 3,
  ...range(blocks).flatMap((n) => [n === blocks - 1 ? 3 : 2, 0, 0x10, 97]),
];

it.each([3, 1 << 16])('joins frames and passes over skippable ones, in pieces of %d', async (chunk) => {
  const [empty, raw] = [
    [...MAGIC, 0x20, 0, 1, 0, 0],
    [...MAGIC, 0x20, 1, 9, 0, 0, 33],
  ];
  const bytes = [...SKIPPABLE, ...PACKED, ...empty, ...SKIPPABLE, ...raw, ...PACKED];
  expect(await unpack(bytes, { chunk })).toBe(`${TEXT}!${TEXT}`);
});

it('delivers the whole blocks before a cut', async () => {
  const parts = [];
  await expect(unpack(PACKED.subarray(0, -6), { parts })).rejects.toThrow(CutShortError);
  expect(Buffer.concat(parts).toString()).toBe(TEXT.slice(0, 1 << 17));
});

it('reads a short frame whatever window it declares', async () => {
  expect(await unpack(farSighted(2))).toBe('a'.repeat(1 << 18));
});

it.each([
  ['a dictionary', [...MAGIC, 1, 0, 5, 1, 0, 0], /need a dictionary/],
  ['a wrong checksum', PACKED.map((byte, n) => (n === PACKED.length - 1 ? byte ^ 1 : byte)), /damaged/],
  ['a wrong size', [...MAGIC, 0xa0, 255, 255, 255, 255, 9, 0, 0, 33], /damaged/],
  ['a long frame with a huge window', farSighted(257), /limit of 32 MiB/],
])('refuses %s by name', (_name, bytes, cause) => expect(unpack(bytes)).rejects.toThrow(cause));

it('never gives wrong text for a mutated file', async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 4, max: PACKED.length - 1 }), fc.nat(255), async (at, byte) => {
      const outcome = await unpack(PACKED.with(at, byte)).catch((error) => error);
      expect(outcome === TEXT || outcome instanceof InputError).toBe(true);
    }),
    { ...SEEDED, numRuns: 50 },
  );
});
