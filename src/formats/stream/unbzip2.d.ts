declare module 'unbzip2-stream/lib/bzip2.js' {
  import type { Bits } from 'unbzip2-stream/lib/bit_iterator.js';
  const bzip2: {
    /** Returns the block size, in units of 100 kB. */
    header(bits: Bits): number;
    /** Decodes one block. Returns the running checksum, or null at the end of a stream. */
    decompress(
      bits: Bits,
      emit: (byte: number) => void,
      work: Int32Array,
      size: number,
      checksum: number,
    ): number | null;
  };
  export default bzip2;
}

declare module 'unbzip2-stream/lib/bit_iterator.js' {
  export type Bits = ((count: number) => number) & { bytesRead: number };
  export default function bitIterator(next: () => Uint8Array): Bits;
}
