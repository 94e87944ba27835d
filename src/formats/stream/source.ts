/** A file that can be read more than once, wherever it lives. */
export interface Source {
  name: string;
  /** In bytes, as stored; 0 for a pipe, whose size is not known. */
  size: number;
  open(): AsyncIterable<Uint8Array>;
  /** The stored bytes of a range that lies within `size`. A pipe has no such thing. */
  read?: (offset: number, length: number) => Promise<Uint8Array>;
}

const CHUNK = 1 << 18;

export function blobSource(blob: Blob, name: string): Source {
  const read = async (offset: number, length: number): Promise<Uint8Array> =>
    new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
  return {
    name,
    size: blob.size,
    read,
    async *open() {
      for (let at = 0; at < blob.size; at += CHUNK) yield await read(at, CHUNK);
    },
  };
}

/** The first bytes of a stream (at least `count`, if it has them), and the whole stream again. */
export async function peek(
  chunks: AsyncIterable<Uint8Array>,
  count: number,
): Promise<[head: Uint8Array, whole: AsyncIterable<Uint8Array>]> {
  const iterator = chunks[Symbol.asyncIterator]();
  const leading: Uint8Array[] = [];
  for (let length = 0; length < count;) {
    const { done, value } = await iterator.next();
    if (done) break;
    leading.push(value);
    length += value.length;
  }
  const head = concatenate(leading);
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, whole()];
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
