// The Fortran records of a DCD file, and the three or four with which it starts.
import { InputError } from '../../../base/input-error';
import { hasSignature } from '../../stream/head';
import { asDecimal, checkAtomCount, type FrameBytes } from './frames';

const FIRST_RECORD = 84;
const MAX_TITLE = 1_000_000;
/** CHARMM's unit of time, in femtoseconds. */
const AKMA = 48.88821;
/** Other programs call themselves this version of CHARMM. */
const BORROWED_VERSION = 24;

/** The length that stands before and after each record has 4 or 8 bytes, in either order. */
export function markersOf(start: Uint8Array): { width: number; little: boolean } | undefined {
  const width = [4, 8].find((at) => hasSignature(start, 'CORD', at) || hasSignature(start, 'VELD', at));
  if (!width || (start[0] !== FIRST_RECORD && start[width - 1] !== FIRST_RECORD)) return undefined;
  const zeros = start.subarray(0, width).filter((byte) => byte === 0).length;
  return zeros === width - 1 ? { width, little: start[0] === FIRST_RECORD } : undefined;
}

export class Records {
  constructor(
    private readonly bytes: FrameBytes,
    private readonly width: number,
    readonly little: boolean,
  ) {}

  /** The next record, whose length must be from `least` to `most`. */
  async next(least: number, most = least): Promise<DataView> {
    const length = await this.marker(least, most);
    const record = await this.bytes.view(length);
    await this.marker(length, length);
    return record;
  }

  async marker(least: number, most: number): Promise<number> {
    const view = await this.bytes.view(this.width);
    const length =
      this.width === 4 ? view.getUint32(0, this.little) : Number(view.getBigUint64(0, this.little));
    if (length >= least && length <= most) return length;
    throw await this.bytes.unexpected(
      view,
      `the DCD file is damaged: a record has ${length} bytes where ${least === most ? least : `${least} to ${most}`} are due.`,
    );
  }
}

export interface DcdHeader {
  records: Records;
  atoms: number;
  /** As the header counts them. Writers that stream leave 0. */
  frames: number;
  /** Where some atoms are fixed, the others' indices. Only they are in the frames after the first. */
  free?: Int32Array;
  hasCell: boolean;
  /** CHARMM itself gives the cell as a symmetric matrix of its edges. */
  hasShapeMatrix: boolean;
  hasFourthAxis: boolean;
  steps?: { first: number; between: number };
  timestep?: number;
  units?: string;
}

/** The format has no fixed unit of time, and converters make up steps, so both are known only by the writer. */
function clockOf(
  title: string,
  version: number,
  [first, between, delta]: number[],
): Pick<DcdHeader, 'steps' | 'timestep' | 'units'> {
  const isLammps = /Written by LAMMPS/.test(title);
  const isAkma = /CREATED BY NAMD|Created by OpenMM/.test(title) || version > BORROWED_VERSION;
  const steps = between > (isLammps || isAkma ? 0 : 1) ? { first, between } : undefined;
  const timestep = isLammps ? asDecimal(delta) : isAkma ? Number((delta * AKMA).toPrecision(6)) : 0;
  return { steps, timestep: timestep > 0 ? timestep : undefined, units: isAkma ? 'real' : undefined };
}

async function readFreeAtoms(records: Records, atoms: number, fixed: number): Promise<Int32Array> {
  if (fixed < 0 || fixed >= atoms) throw new InputError(`The header fixes ${fixed} of ${atoms} atoms.`);
  const list = await records.next(4 * (atoms - fixed));
  const free = new Int32Array(atoms - fixed).map((_, n) => list.getInt32(4 * n, records.little) - 1);
  if (free.some((atom) => atom < 0 || atom >= atoms))
    throw new InputError('The list of atoms that are not fixed is damaged.');
  return free;
}

export async function readDcdHeader(bytes: FrameBytes): Promise<DcdHeader> {
  const latin1 = new TextDecoder('latin1');
  const start = await bytes.view(4 + FIRST_RECORD);
  const markers = markersOf(new Uint8Array(start.buffer, start.byteOffset, 12));
  if (!markers) throw new InputError('This is not a DCD file.');
  const { width, little } = markers;
  const records = new Records(bytes, width, little);
  if (latin1.decode(start).startsWith('VELD', width))
    throw new InputError('This DCD file holds velocities, and Gelscope needs positions.');
  const version =
    width === 4 ? start.getInt32(FIRST_RECORD, little) : (await bytes.view(4)).getInt32(0, little);
  await records.marker(FIRST_RECORD, FIRST_RECORD);
  // Twenty control numbers follow the signature. The last is CHARMM's version, or 0 from X-PLOR, which has no flags.
  const at = (n: number): number => width + 4 + 4 * n;
  const control = (n: number): number => start.getInt32(at(n), little);
  const flag = (n: number): boolean => version !== 0 && control(n) !== 0;
  if (flag(12))
    throw new InputError('This DCD file holds fluctuating charges, which Gelscope does not read.');
  const title = latin1.decode(await records.next(4, MAX_TITLE));
  const atoms = checkAtomCount((await records.next(4)).getInt32(0, little));
  const delta = version ? start.getFloat32(at(9), little) : start.getFloat64(at(9), little);
  return {
    records,
    atoms,
    frames: control(0),
    free: control(8) ? await readFreeAtoms(records, atoms, control(8)) : undefined,
    hasCell: flag(10),
    hasShapeMatrix: version > BORROWED_VERSION + 1,
    hasFourthAxis: flag(11),
    ...clockOf(title, version, [control(1), control(2), delta]),
  };
}
