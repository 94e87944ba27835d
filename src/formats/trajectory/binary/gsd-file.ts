// The file layer of GSD, versions 1 and 2, as described at https://gsd.readthedocs.io/en/stable/file-layer.html.
import { InputError } from '../../../base/input-error';
import { ByteReader, viewOf } from '../../stream/byte-reader';
import { CutShortError } from '../../stream/cut-short';
import { decompressed } from '../../stream/decompress';
import { hasSignature } from '../../stream/head';
import type { Source } from '../../stream/source';
import { EndInFrame } from '../frame';

export const GSD_SIGNATURE = '\xdf\x65'.repeat(4);
const HEADER = 256;
const ENTRY = 32;
const ENTRIES_PER_READ = 4096;
const NAME_SLOT = 64;
const MAX_NAME_BYTES = 65_536 * NAME_SLOT;
/** The index may lie anywhere, so a file that can only be streamed is held whole. */
const MAX_HELD_BYTES = 200e6;

/** The array for each code of a type. The last is text. */
const ARRAYS = [
  undefined,
  Uint8Array,
  Uint16Array,
  Uint32Array,
  BigUint64Array,
  Int8Array,
  Int16Array,
  Int32Array,
  BigInt64Array,
  Float32Array,
  Float64Array,
  Uint8Array,
];

/** Where a matrix of numbers is stored. */
export interface Chunk {
  name: string;
  rows: number;
  columns: number;
  type: number;
  location: number;
}

/** The chunks of one frame, by name. */
export type Chunks = Map<string, Chunk>;

type Ranges = Required<Pick<Source, 'size' | 'read'>>;

async function rangesOf(source: Source): Promise<Ranges> {
  const { size, read } = source;
  if (read && hasSignature(await read(0, Math.min(size, 8)), GSD_SIGNATURE)) return { size, read };
  const reader = new ByteReader(decompressed(source.open()));
  const bytes = await reader.take(MAX_HELD_BYTES + 1).finally(() => reader.close());
  if (bytes.length > MAX_HELD_BYTES)
    throw new InputError(
      `A GSD file that is compressed or piped must be held in memory, and this is over the limit of ${MAX_HELD_BYTES / 1e6} MB. Give the plain file, which may be of any size.`,
    );
  if (reader.wasCutShort) throw new CutShortError();
  return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
}

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

export function textUpToZero(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes).split('\0', 1)[0];
}

export class GsdFile {
  private constructor(
    private readonly ranges: Ranges,
    private readonly index: { location: number; entries: number },
    private readonly names: string[],
    readonly schema: { name: string; major: number },
  ) {}

  static async open(source: Source): Promise<GsdFile> {
    const ranges = await rangesOf(source);
    if (ranges.size < HEADER) throw new InputError('The GSD file is cut short inside its header.');
    const bytes = await ranges.read(0, HEADER);
    const header = viewOf(bytes);
    const version = header.getUint16(46, true);
    if (version !== 1 && version !== 2)
      throw new InputError(`The file is of GSD version ${version}, and Gelscope reads versions 1 and 2.`);
    const index = { location: uint64(header, 8), entries: uint64(header, 16) };
    const [namesAt, nameBytes] = [uint64(header, 24), NAME_SLOT * uint64(header, 32)];
    if (namesAt + nameBytes > ranges.size || index.location + ENTRY * index.entries > ranges.size)
      throw new InputError(
        'The index of the GSD file lies beyond its end: the file is cut short or damaged.',
      );
    const list = await ranges.read(namesAt, Math.min(nameBytes, MAX_NAME_BYTES));
    const names =
      version === 1
        ? Array.from({ length: list.length / NAME_SLOT }, (_, n) =>
            textUpToZero(list.subarray(NAME_SLOT * n, NAME_SLOT * (n + 1))),
          )
        : new TextDecoder().decode(list).split('\0', 65_536);
    const schema = { name: textUpToZero(bytes.subarray(112, 176)), major: header.getUint16(42, true) };
    return new GsdFile(ranges, index, names, schema);
  }

  /** Goes through the index, a page at a time. */
  async *frames(): AsyncGenerator<Chunks> {
    const { location, entries } = this.index;
    let chunks: Chunks = new Map();
    let [frame, hasEnded] = [0, false];
    for (let first = 0; first < entries && !hasEnded; first += ENTRIES_PER_READ) {
      const length = ENTRY * Math.min(ENTRIES_PER_READ, entries - first);
      const page = viewOf(await this.ranges.read(location + ENTRY * first, length));
      for (let at = 0; at < length && !(hasEnded = uint64(page, at + 16) === 0); at += ENTRY) {
        const [own, name] = [uint64(page, at), this.names[page.getUint16(at + 28, true)]];
        if (own < frame || !name) throw new InputError('The index of the GSD file is damaged.');
        if (own > frame && chunks.size > 0) {
          yield chunks;
          chunks = new Map();
        }
        frame = own;
        chunks.set(name, {
          name,
          rows: uint64(page, at + 8),
          location: uint64(page, at + 16),
          columns: page.getUint32(at + 24, true),
          type: page.getUint8(at + 30),
        });
      }
    }
    if (chunks.size > 0) yield chunks;
  }

  /** A chunk's numbers, of which there must be `count`. */
  async numbers({ name, rows, columns, type, location }: Chunk, count: number): Promise<Float64Array> {
    const Stored = ARRAYS[type];
    if (!Stored) throw new InputError(`${name} is of an unknown type, ${type}.`);
    if (rows * columns !== count)
      throw new InputError(`${name} has ${rows} × ${columns} values where ${count} are due.`);
    const length = count * Stored.BYTES_PER_ELEMENT;
    if (location + length > this.ranges.size) throw new EndInFrame();
    // The copy is aligned.
    const values = new Stored(new Uint8Array(await this.ranges.read(location, length)).buffer);
    return values instanceof BigUint64Array || values instanceof BigInt64Array
      ? Float64Array.from(values as Iterable<bigint>, Number)
      : new Float64Array(values);
  }
}
