import { InputError } from '../../base/input-error';
import { CutShortError } from './cut-short';
import type { Source } from './source';
import { textChunks } from './text';

const MAX_LINE = 1_000_000;

/** Lines of a file of any size, with any line ending. */
export class LineReader {
  /** The number, from 1, of the line last read. */
  lineNumber = 0;
  /** The compressed stream broke off. Known once the last line has been read. */
  wasCutShort = false;
  private readonly chunks: AsyncGenerator<string>;
  private lines: string[] = [];
  private position = 0;
  private partial = '';
  private finished = false;
  private unterminated = false;

  constructor(source: Source) {
    this.chunks = textChunks(source);
  }

  /** Whether the line last read ran into the end of the file, and so may be incomplete. */
  get atOpenEnd(): boolean {
    return this.unterminated && this.position === this.lines.length;
  }

  /** The next line if it is at hand. Loops use `reader.ready() ?? (await reader.next())`, which seldom waits. */
  ready(): string | undefined {
    if (this.position === this.lines.length) return undefined;
    this.lineNumber++;
    return this.lines[this.position++];
  }

  async next(): Promise<string | undefined> {
    while (this.position === this.lines.length && !this.finished) await this.refill();
    return this.ready();
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
  }

  error(message: string): InputError {
    return new InputError(`Line ${this.lineNumber}: ${message}`);
  }

  private async refill(): Promise<void> {
    const { done, value } = await this.chunks.next().catch((error: unknown) => {
      if (!(error instanceof CutShortError)) throw error;
      this.wasCutShort = true;
      return { done: true, value: '' };
    });
    this.position = 0;
    if (done) {
      this.finished = true;
      // Old editors end a file with Ctrl-Z, and a crash can leave it padded with zeros.
      const last = this.partial.replaceAll('\0', '').replace('\x1a', '');
      this.lines = last.trim() ? [last] : [];
      this.unterminated = this.lines.length > 0 && !last.endsWith('\r');
      return;
    }
    const text = this.partial + value;
    // A CR at the very end may be the first half of a CRLF.
    this.lines = text.includes('\r') ? text.split(/\r*\n|\r(?!\r*$)/) : text.split('\n');
    this.partial = this.lines.pop()!;
    if (this.partial.length > MAX_LINE)
      throw new InputError(`Line ${this.lineNumber + 1} is over a million characters long.`);
  }
}

export function splitFields(line: string): string[] {
  const trimmed = line.trim();
  return trimmed ? trimmed.split(/\s+/) : [];
}
