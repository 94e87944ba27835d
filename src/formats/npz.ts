// NumPy's .npz: a zip of .npy files (https://numpy.org/doc/stable/reference/generated/numpy.lib.format.html).
import { strToU8, zipSync } from 'fflate';
import { concatenate } from './stream/source';

const ALIGNMENT = 64;

function npy(type: string, shape: number[], data: ArrayBufferView): Uint8Array {
  const description = `{'descr': '${type}', 'fortran_order': False, 'shape': (${shape.map((length) => `${length},`).join(' ')}), }`;
  const length = Math.ceil((description.length + 11) / ALIGNMENT) * ALIGNMENT - 10;
  const start = Uint8Array.of(0x93, ...strToU8('NUMPY'), 1, 0, length & 0xff, length >> 8);
  return concatenate([start, strToU8(`${description.padEnd(length - 1)}\n`), new Uint8Array(data.buffer)]);
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function toNpy(leaves: unknown[], shape: number[]): Uint8Array {
  if (!leaves.some((leaf) => typeof leaf === 'string'))
    return npy(
      '<f8',
      shape,
      Float64Array.from(leaves, (leaf) => Number(leaf ?? NaN)),
    );
  const texts = leaves.map((leaf) =>
    Array.from(String(leaf ?? ''), (character) => character.codePointAt(0)!),
  );
  const width = Math.max(1, ...texts.map((text) => text.length));
  const characters = new Uint32Array(width * texts.length);
  texts.forEach((text, n) => characters.set(text, n * width));
  return npy(`<U${width}`, shape, characters);
}

/** `items` are the values at one path, for every index of the lists above it. */
function collect(path: string, items: unknown[], shape: number[], files: Record<string, Uint8Array>): void {
  const sample = items.find((item) => item !== undefined);
  if (isList(sample)) {
    const length = items.reduce((most: number, item) => Math.max(most, isList(item) ? item.length : 0), 0);
    const inner = items.flatMap((item) =>
      Array.from({ length }, (_, n) => (item as ArrayLike<unknown> | undefined)?.[n]),
    );
    collect(path, inner, [...shape, length], files);
  } else if (typeof sample === 'object' && sample !== null) {
    for (const key of Object.keys(sample))
      collect(
        path ? `${path}.${key}` : key,
        items.map((item) => (item as Record<string, unknown> | undefined)?.[key]),
        shape,
        files,
      );
  } else if (sample !== undefined || shape.length > 0) {
    files[`${path}.npy`] = toNpy(items, shape);
  }
}

/**
 * One array for each path through the tree, named with dots. Each list on the way becomes an axis, so
 * `shells[n].q` is `shells.q`. Short rows are padded with NaN. Nothing needs pickle to load.
 */
export function writeNpz(tree: object): Uint8Array {
  const files: Record<string, Uint8Array> = {};
  collect('', [tree], [], files);
  return zipSync(files);
}
