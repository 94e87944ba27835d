import { dualCell, type Cell } from '../../model/cell';
import type { Vector3 } from '../../numerics/vector3';
import { formatCount, parseDecimal } from '../../base/decimal';
import { quote } from '../../base/input-error';
import type { LineReader } from '../stream/line-reader';

export const MAX_ATOMS = 2_000_000;
/** Spectra need this many. */
export const FEWEST_FRAMES = 3;

/** One configuration of a trajectory, with its particles in the file's order. */
export interface Frame {
  step?: number;
  time?: number;
  units?: string;
  cell: Cell;
  periodic: boolean;
  /** The bounds follow the outermost particles. */
  shrinkWrapped?: boolean;
  ids?: Float64Array;
  /** With no ids, whether the format lists particles in order of id, so that a data file can supply them. */
  inIdOrder?: boolean;
  /** Absent where the file has no such column. */
  types?: string[];
  /** Other names for types: elements or labels. */
  aliases: Map<string, Set<string>>;
  /** In units of the cell's edges, from its origin. */
  fractions: Float64Array;
  /** Cartesian, if they were asked for and the format has them. */
  velocities?: Float64Array;
  /** What was assumed to get them. */
  velocityNote?: string;
  /** Whether `fractions` follow particles through the walls. */
  unwrapped: boolean;
  /** The file ends in a number that may have lost digits. */
  mayBeCut?: boolean;
}

/** What a reader yields where the file has no box. complete-frame.ts makes a frame of it. */
export interface BoxlessFrame extends Omit<Frame, 'cell' | 'periodic' | 'fractions'> {
  /** Cartesian: x, y, z. */
  positions: Float64Array;
}

/** The type of every particle in a file that has none. */
const ONLY_TYPE = '1';

export function typesOf({ types, fractions }: Frame): string[] {
  return types ?? new Array<string>(fractions.length / 3).fill(ONLY_TYPE);
}

export type Warn = (warning: string) => void;

/** Thrown by a frame reader when the file ends inside a frame. */
export class EndInFrame extends Error {}

/** Turns Cartesian positions into fractions, in place. */
export function toFractions(positions: Float64Array, cell: Cell, origin: Vector3): Float64Array {
  const [[ax, ay, az], [bx, by, bz], [cx, cy, cz]] = dualCell(cell);
  const [x0, y0, z0] = origin;
  for (let at = 0; at < positions.length; at += 3) {
    const x = positions[at] - x0;
    const y = positions[at + 1] - y0;
    const z = positions[at + 2] - z0;
    positions[at] = ax * x + ay * y + az * z;
    positions[at + 1] = bx * x + by * y + bz * z;
    positions[at + 2] = cx * x + cy * y + cz * z;
  }
  return positions;
}

export function numberIn(field: string, reader: LineReader): number {
  const value = Number(field);
  if (Number.isFinite(value)) return value;
  // The slow path also reads Fortran's 1.0D+00.
  if (!Number.isNaN(parseDecimal(field))) return parseDecimal(field);
  throw reader.error(`${quote(field)} is not a finite number.`);
}

export function atomCountIn(line: string, reader: LineReader): number {
  if (!/^\d+$/.test(line.trim())) throw reader.error(`expected the number of atoms, not ${quote(line)}.`);
  if (Number(line) > MAX_ATOMS)
    throw reader.error(`${formatCount(Number(line))} atoms are over the limit of ${formatCount(MAX_ATOMS)}.`);
  return Number(line);
}

/** The line without its comment; '' if nothing else is on it. */
export function uncommented(line: string): string {
  return (line.includes('#') ? line.replace(/(^|\s)#.*/, '') : line).trim();
}

/** Reads frames until the file ends. A last frame that is cut short is dropped, with a warning. */
export async function* framesOf<Read extends Frame | BoxlessFrame>(
  reader: Pick<LineReader, 'wasCutShort' | 'error' | 'close'>,
  readFrame: () => Promise<Read | undefined>,
  warn: Warn,
): AsyncGenerator<Read> {
  let whole = 0;
  try {
    for (let frame; (frame = await readFrame()); whole++) {
      if (frame.mayBeCut && whole > 0) throw new EndInFrame();
      if (frame.mayBeCut)
        warn(
          'The file does not end with a newline. If it was cut short, its very last number has lost digits.',
        );
      yield frame;
    }
    if (reader.wasCutShort) warn(`The compressed file is cut short; its first ${whole} frames are whole.`);
  } catch (error) {
    if (!(error instanceof EndInFrame)) throw error;
    if (whole === 0) throw reader.error('the file is cut short inside its first frame.');
    warn(`The last frame is cut short and was dropped; the ${whole} before it are whole.`);
  } finally {
    await reader.close();
  }
}
