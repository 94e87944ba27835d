import { CutShortError } from './cut-short';
import { concatenate } from './source';

/** Pieces of any length from a stream. It holds only bytes that have arrived, so a false length allocates nothing. */
export class ByteReader {
  /** How many bytes have been taken. */
  offset = 0;
  /** The compressed stream broke off. Known once the last byte has been taken. */
  wasCutShort = false;
  private readonly chunks: AsyncIterator<Uint8Array>;
  private rest: Uint8Array = new Uint8Array(0);

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** The next `count` bytes, or fewer if the stream ends first. */
  async take(count: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    for (let wanted = count; wanted > 0 && (this.rest.length > 0 || !(await this.atEnd()));) {
      const part = this.rest.subarray(0, wanted);
      parts.push(part);
      this.rest = this.rest.subarray(part.length);
      this.offset += part.length;
      wanted -= part.length;
    }
    return parts.length === 1 ? parts[0] : concatenate(parts);
  }

  async atEnd(): Promise<boolean> {
    while (this.rest.length === 0) {
      const { done, value } = await this.chunks.next().catch((error: unknown) => {
        if (!(error instanceof CutShortError)) throw error;
        this.wasCutShort = true;
        return { done: true, value: undefined } as const;
      });
      if (done) return true;
      this.rest = value;
    }
    return false;
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}

export function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}
