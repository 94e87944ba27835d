import { InputError } from '../../base/input-error';
import { CutShortError } from './cut-short';
import { concatenate, type Source } from './source';
import { utf8Chunks } from './text';

const MAX_LINE = 1_000_000;
const [LINE_FEED, RETURN] = [0x0a, 0x0d];

/** Lines of a file of any size, with any line ending. A line is decoded only when it is asked for. */
export class LineReader {
  /** The number, from 1, of the line last read. */
  lineNumber = 0;
  /** The compressed stream broke off. Known once the last line has been read. */
  wasCutShort = false;
  /** Whether the line last read ran into the end of the file, and so may be incomplete. */
  atOpenEnd = false;
  private readonly chunks: AsyncGenerator<Uint8Array>;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  private bytes: Uint8Array = new Uint8Array(0);
  private position = 0;
  /** The rest of a chunk whose first line is in `bytes`, joined to its start. */
  private waiting?: Uint8Array;
  private finished = false;

  constructor(source: Source) {
    this.chunks = utf8Chunks(source);
  }

  /** What is at hand of the lines to come, as UTF-8. A caller that reads some of them there must `skip` them. */
  get ahead(): Uint8Array {
    if (this.position === this.bytes.length && this.waiting) this.append(this.waiting);
    return this.bytes.subarray(this.position);
  }

  skip(lines: number, bytes: number): void {
    this.lineNumber += lines;
    this.position += bytes;
  }

  /** The next line if it is at hand. Loops use `reader.ready() ?? (await reader.next())`, which seldom waits. */
  ready(): string | undefined {
    const { bytes, position } = this;
    let end = position;
    while (end < bytes.length && bytes[end] !== LINE_FEED && bytes[end] !== RETURN) end++;
    let last = end;
    while (last < bytes.length && bytes[last] === RETURN) last++;
    // A CR at the very end may be the first half of a CRLF.
    if (last === bytes.length) return undefined;
    this.position = (bytes[last] === LINE_FEED ? last : end) + 1;
    this.lineNumber++;
    return this.decoder.decode(bytes.subarray(position, end));
  }

  async next(): Promise<string | undefined> {
    while (!this.finished) {
      const line = this.ready();
      if (line !== undefined) return line;
      if (this.bytes.length - this.position > MAX_LINE && this.rest().length > MAX_LINE)
        throw new InputError(`Line ${this.lineNumber + 1} is over a million characters long.`);
      const chunk = this.waiting ?? (await this.nextChunk());
      if (!chunk) return this.lastLine();
      this.append(chunk);
    }
    return undefined;
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
  }

  error(message: string): InputError {
    return new InputError(`Line ${this.lineNumber}: ${message}`);
  }

  private async nextChunk(): Promise<Uint8Array | undefined> {
    // A source may write its next chunk over this one.
    this.bytes = this.bytes.slice(this.position);
    this.position = 0;
    try {
      return (await this.chunks.next()).value;
    } catch (error) {
      if (!(error instanceof CutShortError)) throw error;
      this.wasCutShort = true;
      return undefined;
    }
  }

  /** Copies only the line that two chunks share. */
  private append(chunk: Uint8Array): void {
    const started = this.bytes.subarray(this.position);
    const end = started.length ? chunk.indexOf(LINE_FEED) + 1 || chunk.length : chunk.length;
    // Node's chunks are of a subclass, and one kind of array keeps the loops fast.
    this.bytes = started.length
      ? concatenate([started, chunk.subarray(0, end)])
      : new Uint8Array(chunk.buffer, chunk.byteOffset, end);
    this.waiting = end < chunk.length ? chunk.subarray(end) : undefined;
    this.position = 0;
  }

  private rest(): string {
    return this.decoder.decode(this.bytes.subarray(this.position));
  }

  private lastLine(): string | undefined {
    // Old editors end a file with Ctrl-Z, and a crash can leave it padded with zeros.
    const last = this.rest().replaceAll('\0', '').replace('\x1a', '');
    this.finished = true;
    this.position = this.bytes.length;
    if (!last.trim()) return undefined;
    this.lineNumber++;
    this.atOpenEnd = !last.endsWith('\r');
    return last;
  }
}

export function splitFields(line: string): string[] {
  const trimmed = line.trim();
  return trimmed ? trimmed.split(/\s+/) : [];
}
