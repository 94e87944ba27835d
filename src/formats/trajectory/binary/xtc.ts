// GROMACS's XTC, as described at https://manual.gromacs.org/current/reference-manual/file-formats.html#xtc.
import type { Cell } from '../../../model/cell';
import type { Vector3 } from '../../../numerics/vector3';
import type { FileFormat } from '../../file-format';
import { viewOf } from '../../stream/byte-reader';
import type { Source } from '../../stream/source';
import { framesOf, type BoxlessFrame, type Frame, type Warn } from '../frame';
import { asDecimal, checkAtomCount, FrameBytes, frameOf } from './frames';
import { unpackCoordinates } from './xtc-coordinates';

/** The second is for large systems, and counts its packed bytes in 64 bits. */
const [MAGIC, LARGE_MAGIC] = [1995, 2023];
const HEADER = 56;
const MOST_UNPACKED_ATOMS = 9;
/** An atom takes at most three numbers of 32 bits, and 6 bits for its run. */
const MOST_BYTES_PER_ATOM = 13;

const isMagic = (value: number): boolean => value === MAGIC || value === LARGE_MAGIC;

async function readPositions(bytes: FrameBytes, atoms: number, isLarge: boolean): Promise<Float64Array> {
  if (atoms <= MOST_UNPACKED_ATOMS) {
    const floats = await bytes.view(12 * atoms);
    return new Float64Array(3 * atoms).map((_, n) => floats.getFloat32(4 * n));
  }
  const head = await bytes.view(isLarge ? 40 : 36);
  const vector = (at: number): Vector3 => [0, 4, 8].map((axis) => head.getInt32(at + axis)) as Vector3;
  const precision = head.getFloat32(0);
  const length = isLarge ? Number(head.getBigUint64(32)) : head.getUint32(32);
  const damaged = 'the packed coordinates of an XTC frame are damaged.';
  if (!(precision > 0 && precision < Infinity) || length > MOST_BYTES_PER_ATOM * atoms)
    throw await bytes.unexpected(head, damaged);
  const padded = await bytes.view(4 * Math.ceil(length / 4));
  const grid = unpackCoordinates(new Uint8Array(padded.buffer, padded.byteOffset, length), atoms, {
    low: vector(4),
    high: vector(16),
    hopBits: head.getInt32(28),
  });
  if (!grid) throw bytes.error(damaged);
  for (let n = 0; n < grid.length; n++) grid[n] /= precision;
  return grid;
}

function framesAsWritten(source: Source, warn: Warn): AsyncGenerator<Frame | BoxlessFrame> {
  const bytes = new FrameBytes(source);
  let [count, step] = [0, 0];

  async function readFrame(): Promise<Frame | BoxlessFrame | undefined> {
    if (await bytes.atEnd()) return undefined;
    const head = await bytes.view(HEADER);
    if (!isMagic(head.getInt32(0)) || head.getInt32(4) !== head.getInt32(52))
      throw await bytes.unexpected(head, `the XTC file is damaged where frame ${count + 1} should start.`);
    const atoms = checkAtomCount(head.getInt32(4));
    const edges = [16, 28, 40].map((at) => [0, 4, 8].map((axis) => asDecimal(head.getFloat32(at + axis))));
    const positions = await readPositions(bytes, atoms, head.getInt32(0) === LARGE_MAGIC);
    // Steps have 32 bits, which a long run outgrows.
    step = count === 0 ? head.getUint32(8) : step + ((head.getUint32(8) - step) | 0);
    const cell = edges.flat().every((value) => value === 0) ? undefined : (edges as Cell);
    return frameOf(++count, positions, cell, {
      step,
      time: asDecimal(head.getFloat32(12)),
      units: 'gromacs',
    });
  }

  return framesOf(bytes, readFrame, warn);
}

/** Enough to see a clock move, even if a restart repeats the first. */
const FRAMES_TO_JUDGE = 3;

/** Every frame has a step and a time, so a converter that knows none writes the same throughout. Those are left out. */
async function* xtcFrames(source: Source, warn: Warn): AsyncGenerator<Frame | BoxlessFrame> {
  const waiting: (Frame | BoxlessFrame)[] = [];
  let stopped: Partial<Frame> | undefined;
  const judge = (): Partial<Frame> =>
    Object.fromEntries(
      (['step', 'time'] as const)
        .filter((clock) => waiting.length > 1 && waiting.every((frame) => frame[clock] === waiting[0][clock]))
        .map((clock) => [clock, undefined]),
    );
  function* release(): Generator<Frame | BoxlessFrame> {
    stopped ??= judge();
    for (const frame of waiting.splice(0)) yield Object.assign(frame, stopped);
  }
  for await (const frame of framesAsWritten(source, warn))
    if (waiting.push(frame) === FRAMES_TO_JUDGE || stopped) yield* release();
  yield* release();
}

export const XTC: FileFormat<'frames'> = {
  id: 'xtc',
  name: 'an XTC file',
  recognises: ({ bytes }) => bytes.length >= 4 && isMagic(viewOf(bytes).getInt32(0)),
  holds: 'frames',
  open: xtcFrames,
};
