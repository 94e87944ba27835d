import { expect, it } from 'vitest';
import { pipeSource } from '../../src/formats/stream/pipe';

function pipeOf(chunks, replayBytes) {
  let sent = 0;
  return pipeSource(
    'pipe',
    async () => (sent < chunks ? Uint8Array.of(sent++) : new Uint8Array(0)),
    replayBytes,
  );
}

async function bytesOf(source, most = Infinity) {
  const bytes = [];
  for await (const chunk of source.open()) if (bytes.push(...chunk) === most) break;
  return bytes;
}

it('reads a short pipe any number of times', async () => {
  const source = pipeOf(3, 3);
  expect([await bytesOf(source), await bytesOf(source)].flat()).toEqual([0, 1, 2, 0, 1, 2]);
});

it('replays the start of a long pipe, and refuses a second pass over it', async () => {
  const source = pipeOf(5, 3);
  expect([await bytesOf(source, 2), await bytesOf(source)].flat()).toEqual([0, 1, 0, 1, 2, 3, 4]);
  await expect(bytesOf(source)).rejects.toThrow(/second pass/);
});
