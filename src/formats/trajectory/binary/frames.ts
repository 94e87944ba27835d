// What the readers of binary trajectories share.
import { formatCount } from '../../../base/decimal';
import { InputError } from '../../../base/input-error';
import { volume, type Cell } from '../../../model/cell';
import { ByteReader, viewOf } from '../../stream/byte-reader';
import { decompressed } from '../../stream/decompress';
import type { Source } from '../../stream/source';
import { EndInFrame, MAX_ATOMS, toFractions, type BoxlessFrame, type Frame } from '../frame';

/** A binary trajectory, plain or compressed, from its start to its end. */
export class FrameBytes extends ByteReader {
  constructor(source: Source) {
    super(decompressed(source.open()));
  }

  async view(count: number): Promise<DataView> {
    const bytes = await this.take(count);
    if (bytes.length < count) throw new EndInFrame();
    return viewOf(bytes);
  }

  error(message: string): InputError {
    return new InputError(`Byte ${this.offset}: ${message}`);
  }

  /** The error for bytes that make no sense. A crash can leave a file padded with zeros, which only end it early. */
  async unexpected(found: DataView, message: string): Promise<Error> {
    const error = this.error(message);
    let bytes: Uint8Array = new Uint8Array(found.buffer, found.byteOffset, found.byteLength);
    for (; bytes.length > 0; bytes = await this.take(1 << 16)) if (bytes.some(Boolean)) return error;
    return new EndInFrame();
  }
}

export function checkAtomCount(count: number): number {
  if (count > MAX_ATOMS)
    throw new InputError(`${formatCount(count)} atoms are over the limit of ${formatCount(MAX_ATOMS)}.`);
  if (!(Number.isInteger(count) && count > 0)) throw new InputError(`The file counts ${count} atoms.`);
  return count;
}

/** The short decimal that a 32-bit float was made from, such as 0.005 for 0.004999999888. */
export function asDecimal(value: number): number {
  const short = Number(value.toPrecision(7));
  return Math.fround(short) === value ? short : value;
}

type Labels = Pick<Frame, 'step' | 'time' | 'units' | 'types'>;

/** A frame of particles in order of id, from their Cartesian positions. `number` counts from 1. */
export function frameOf(
  number: number,
  positions: Float64Array,
  cell: Cell | undefined,
  labels: Labels,
): Frame | BoxlessFrame {
  const fail = (reason: string): never => {
    throw new InputError(`Frame ${number}: ${reason}.`);
  };
  for (let n = 0; n < positions.length; n++)
    if (!Number.isFinite(positions[n]))
      fail(`the position of particle ${Math.floor(n / 3) + 1} is not a finite number`);
  if (!Number.isFinite(labels.time ?? 0)) fail('the time is not a finite number');
  const frame = { ...labels, inIdOrder: true, aliases: new Map(), unwrapped: false };
  if (!cell) return { ...frame, positions };
  if (!(volume(cell) > 0 && volume(cell) < Infinity)) fail('the box has no finite volume');
  return { ...frame, cell, periodic: true, fractions: toFractions(positions, cell, [0, 0, 0]) };
}
