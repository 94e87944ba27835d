// Writers of the variants of DCD and GSD that no program at hand writes.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { KNOWN_FORMATS } from '../../src/formats/known-formats';
import { sniff } from '../../src/formats/sniff';
import { blobSource } from '../../src/formats/stream/source';
import { fixture } from './files';

export function binaryFixture(name) {
  const bytes = readFileSync(fixture(`binary/${name}`));
  return name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

/** Every frame as its reader yields it. */
export async function readFrames(content) {
  const source = content.open ? content : blobSource(new Blob([content]), 'sample');
  const [frames, warnings] = [[], []];
  const format = await sniff(
    source,
    KNOWN_FORMATS.filter(({ holds }) => holds === 'frames'),
  );
  for await (const frame of format.open(source, (warning) => warnings.push(warning))) frames.push(frame);
  return { frames, warnings };
}

export function pack(Type, values, little = true) {
  const bytes = Buffer.from(Type.from(values).buffer);
  return little ? bytes : bytes[`swap${8 * Type.BYTES_PER_ELEMENT}`]();
}

/** Each frame is a list of positions. `control` overrides the header's numbers by their index. */
export function dcdFile(frames, options = {}) {
  const { little = true, wide = false, title = 'Written by LAMMPS', delta = 0.005, free, control } = options;
  const { cell = [4, 0, 5, 0, 0, 6], signature = 'CORD' } = options;
  const record = (...parts) => {
    const { length } = Buffer.concat(parts);
    const marker = wide ? pack(BigInt64Array, [BigInt(length)], little) : pack(Int32Array, [length], little);
    return Buffer.concat([marker, ...parts, marker]);
  };
  const atoms = frames[0].length;
  const fixed = free ? atoms - free.length : 0;
  const numbers = { 0: frames.length, 1: 500, 2: 100, 8: fixed, 10: 1, 19: 24, ...control, length: 20 };
  const header = pack(Int32Array, numbers, little);
  pack(numbers[19] ? Float32Array : Float64Array, [delta], little).copy(header, 36);
  const frameRecords = (positions) => [
    ...(numbers[19] && numbers[10] ? [record(pack(Float64Array, cell, little))] : []),
    ...(numbers[11] ? [0, 1, 2, 0] : [0, 1, 2]).map((axis) =>
      record(
        pack(
          Float32Array,
          positions.map((position) => position[axis]),
          little,
        ),
      ),
    ),
  ];
  return Buffer.concat([
    record(Buffer.from(signature), header),
    record(pack(Int32Array, [1], little), Buffer.from(title.padEnd(80))),
    record(pack(Int32Array, [atoms], little)),
    ...(free ? [record(pack(Int32Array, free, little))] : []),
    ...frames.flatMap((all, n) => frameRecords(free && n > 0 ? free.map((id) => all[id - 1]) : all)),
  ]);
}

const GSD_TYPES = { Uint8Array: 1, Uint32Array: 3, Int32Array: 7, Float32Array: 9, Float64Array: 10 };

/** Each frame maps the names of chunks to typed arrays. */
export function gsdFile(frames, { version = 2, schema = 'hoomd' } = {}) {
  const names = [...new Set(frames.flatMap(Object.keys))];
  const chunks = frames.flatMap((frame, n) => Object.entries(frame).map((entry) => [n, ...entry]));
  const list = Buffer.alloc(64 * names.length);
  list.write(names.map((name) => (version === 1 ? name.padEnd(64, '\0') : `${name}\0`)).join(''));
  const [header, index] = [Buffer.alloc(256), Buffer.alloc(32 * chunks.length)];
  header.write('\xdf\x65'.repeat(4), 'latin1');
  pack(BigUint64Array, [256, chunks.length, 256 + index.length, names.length].map(BigInt)).copy(header, 8);
  pack(Uint16Array, [4, 1, 0, version]).copy(header, 40);
  header.write(schema, 112);
  let location = 256 + index.length + list.length;
  chunks.forEach(([frame, name, values], n) => {
    pack(BigUint64Array, [frame, values.length, location].map(BigInt)).copy(index, 32 * n);
    pack(Uint16Array, [1, 0, names.indexOf(name), GSD_TYPES[values.constructor.name]]).copy(
      index,
      32 * n + 24,
    );
    location += values.byteLength;
  });
  return Buffer.concat([header, index, list, ...chunks.map(([, , values]) => Buffer.from(values.buffer))]);
}
