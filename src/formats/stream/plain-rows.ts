// The fast way to read rows of numbers and short words. The kernel says what it takes for plain.
import { kernelFactory } from '../../base/wasm';
import bytes from '../kernel.generated';

/** Where the fields of each row go. Columns that are not named are passed over. */
export interface RowLayout {
  columns: number;
  /** A row has `width` values in `into`: those of the columns `from`, then zeros. */
  numbers: { from: readonly number[]; width: number; into: Float64Array }[];
  words: { from: number; into: string[] }[];
}

interface Kernel {
  memory: WebAssembly.Memory;
  WORDS: WebAssembly.Global;
  allocate(bytes: number): number;
  readRows(text: number, plan: number, columns: number, most: number): number;
  stoppedAt(): number;
  distinctWords(): number;
}

const [NUMBER, WORD] = [1, 2];
const WORD_BYTES = 16;
const MAX_COLUMNS = 256;
/** The kernel is given this much text at a time, and has room for this many values. */
const TEXT_BYTES = 1 << 16;
const VALUES = 1 << 14;
/** Few fields are longer, so a small frame need not be given more text. */
const FIELD_BYTES = 32;
/** The kernel loads whole vectors, and so a little past the text. */
const OVERRUN = 32;

class RowKernel {
  private readonly kernel = kernelFactory<Kernel>(bytes)();
  private readonly text: Uint8Array;
  private readonly plan: Uint32Array;
  private readonly values: Float64Array;
  /** The same memory as `values`. */
  private readonly places: Int32Array;
  private readonly words: Uint8Array;

  constructor() {
    const { allocate, memory, WORDS } = this.kernel;
    const [text, plan, values] = [TEXT_BYTES + OVERRUN, 12 * MAX_COLUMNS, 8 * VALUES].map(allocate);
    this.text = new Uint8Array(memory.buffer, text, TEXT_BYTES + OVERRUN);
    this.plan = new Uint32Array(memory.buffer, plan, 3 * MAX_COLUMNS);
    this.values = new Float64Array(memory.buffer, values, VALUES);
    this.places = new Int32Array(memory.buffer, values, 2 * VALUES);
    this.words = new Uint8Array(memory.buffer, WORDS.value);
  }

  /** Reads as much as the kernel has room for. */
  read(source: Uint8Array, layout: RowLayout, first: number, end: number): [rows: number, bytes: number] {
    const { kernel, text, plan, values } = this;
    const { columns, numbers, words } = layout;
    const perRow = numbers.reduce((sum, { width }) => sum + width, words.length);
    const most = Math.min(end - first, Math.floor(VALUES / perRow));
    if (!this.writePlan(layout, most)) return [0, 0];
    const length = Math.min(source.length, TEXT_BYTES, most * columns * FIELD_BYTES);
    text.set(source.subarray(0, length));
    text[length] = 0;
    const rows = kernel.readRows(text.byteOffset, plan.byteOffset, columns, most);
    let at = 0;
    for (const { width, into } of numbers) {
      into.set(values.subarray(at, at + width * rows), width * first);
      at += width * most;
    }
    const names = this.distinctWords();
    for (const { into } of words) {
      copyWords(names, this.places.subarray(2 * at, 2 * at + rows), into, first);
      at += most;
    }
    return [rows, kernel.stoppedAt() - text.byteOffset];
  }

  /** False for what the kernel cannot do: too many columns, or two uses of one. */
  private writePlan({ columns, numbers, words }: RowLayout, rows: number): boolean {
    const { plan, values } = this;
    let isPossible = columns <= MAX_COLUMNS;
    const assign = (column: number, use: number, value: number, stride: number): void => {
      isPossible &&= plan[3 * column] === 0;
      plan[3 * column] = use;
      plan[3 * column + 1] = values.byteOffset + 8 * value;
      plan[3 * column + 2] = stride;
    };
    plan.fill(0, 0, 3 * columns);
    let at = 0;
    for (const { from, width } of numbers) {
      if (from.length < width) values.fill(0, at, at + width * rows);
      for (let n = 0; n < from.length; n++) assign(from[n], NUMBER, at + n, 8 * width);
      at += width * rows;
    }
    words.forEach(({ from }, n) => assign(from, WORD, at + n * rows, 4));
    return isPossible;
  }

  private distinctWords(): string[] {
    const { kernel, words } = this;
    const names = new Array<string>(kernel.distinctWords()).fill('');
    for (let n = 0; n < names.length; n++)
      for (let at = WORD_BYTES * n; at < WORD_BYTES * (n + 1) && words[at]; at++)
        names[n] += String.fromCharCode(words[at]);
    return names;
  }
}

function copyWords(names: string[], places: Int32Array, into: string[], first: number): void {
  for (let n = 0; n < places.length; n++) into[first + n] = names[places[n]];
}

/** It keeps nothing between calls, so one serves every open file. */
let shared: RowKernel | undefined;

/** Reads the rows from `first` up to `end`, or as far as `text` starts with whole, plain lines. */
export function readPlainRows(
  text: Uint8Array,
  layout: RowLayout,
  first: number,
  end: number,
): { rows: number; bytes: number } {
  const read = { rows: 0, bytes: 0 };
  while (first + read.rows < end) {
    const [rows, length] = (shared ??= new RowKernel()).read(
      text.subarray(read.bytes),
      layout,
      first + read.rows,
      end,
    );
    if (rows === 0) break;
    read.rows += rows;
    read.bytes += length;
  }
  return read;
}
