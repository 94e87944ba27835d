// One compiled kernel serves a lone thread, a leader and its helpers. The last two need small edits of its bytes,
// whose layout is in the WebAssembly specification's chapter "Binary Format".

type Bytes = Uint8Array<ArrayBuffer>;

const HEADER = 8;
const [IMPORTS, START, DATA, DATA_COUNT] = [2, 8, 11, 12];
/** The end of a memory's import: its name, its kind, and the flag that says it has a maximum. */
const MEMORY_IMPORT = [...new TextEncoder().encode('memory'), 2, 1];
const SHARED_WITH_MAXIMUM = 3;

/** Each is its id, its size in seven-bit digits, and its content. */
function* sectionsOf(bytes: Bytes): Generator<Bytes> {
  for (let start = HEADER, at = start; start < bytes.length; start = at) {
    let [size, shift] = [0, 0];
    do {
      size |= (bytes[++at] & 127) << shift;
      shift += 7;
    } while (bytes[at] & 128);
    yield bytes.subarray(start, (at += 1 + size));
  }
}

export function withSharedMemory(plain: Bytes): Bytes {
  const bytes = plain.slice();
  const imports = [...sectionsOf(bytes)].find(([id]) => id === IMPORTS)!;
  const at = imports.findIndex((_, from) => MEMORY_IMPORT.every((byte, n) => imports[from + n] === byte));
  imports[at + MEMORY_IMPORT.length - 1] = SHARED_WITH_MAXIMUM;
  return bytes;
}

/** With no static data and no start function, an instance can join a memory that is in use and leave it as it is. */
export function withoutSetUp(bytes: Bytes): Bytes {
  const kept = [...sectionsOf(bytes)].filter(([id]) => ![START, DATA, DATA_COUNT].includes(id));
  return Uint8Array.from([bytes.subarray(0, HEADER), ...kept].flatMap((part) => [...part]));
}
