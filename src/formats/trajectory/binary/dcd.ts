// DCD, as CHARMM, NAMD, OpenMM, LAMMPS and X-PLOR write it. Their differences are described at
// https://github.com/MDAnalysis/mdanalysis/wiki/FileFormats.
import type { Cell } from '../../../model/cell';
import { range } from '../../../numerics/arrays';
import type { FileFormat } from '../../file-format';
import type { Source } from '../../stream/source';
import { framesOf, type BoxlessFrame, type Frame, type Warn } from '../frame';
import { markersOf, readDcdHeader, type DcdHeader } from './dcd-header';
import { FrameBytes, frameOf } from './frames';

/** From a, γ, b, β, α, c, with the angles as cosines or in degrees, or from the lower half of a matrix. */
function cellOf(six: number[], hasShapeMatrix: boolean): Cell | undefined {
  const [a, gamma, b, beta, alpha, c] = six;
  // Converters write edges of 0 or 1 for a system with no box.
  if (a === b && b === c && (a === 0 || a === 1)) return undefined;
  const angles = [alpha, beta, gamma];
  const areCosines = angles.every((angle) => Math.abs(angle) <= 1);
  const areDegrees = angles.every((angle) => angle > 0 && angle < 180);
  if (hasShapeMatrix ? angles.some((angle) => angle !== 90) : !areCosines && !areDegrees)
    return [
      [a, gamma, beta],
      [gamma, b, alpha],
      [beta, alpha, c],
    ];
  const [bc, ac, ab] = areCosines ? angles : angles.map((angle) => Math.sin(((90 - angle) * Math.PI) / 180));
  const sine = Math.sqrt(1 - ab ** 2);
  const lean = (bc - ac * ab) / sine;
  return [
    [a, 0, 0],
    [b * ab, b * sine, 0],
    [c * ac, c * lean, c * Math.sqrt(1 - ac ** 2 - lean ** 2)],
  ];
}

async function readCell({ records, hasShapeMatrix }: DcdHeader): Promise<Cell | undefined> {
  const record = await records.next(48);
  return cellOf(
    range(6).map((n) => record.getFloat64(8 * n, records.little)),
    hasShapeMatrix,
  );
}

/** Given the first frame's positions, this reads only the atoms that are free. */
async function readPositions(header: DcdHeader, first?: Float64Array): Promise<Float64Array> {
  const { records, atoms } = header;
  const free = first && header.free;
  const count = free?.length ?? atoms;
  const axes: DataView[] = [];
  while (axes.length < (header.hasFourthAxis ? 4 : 3)) axes.push(await records.next(4 * count));
  const positions = first?.slice() ?? new Float64Array(3 * atoms);
  for (let axis = 0; axis < 3; axis++)
    for (let n = 0; n < count; n++)
      positions[3 * (free ? free[n] : n) + axis] = axes[axis].getFloat32(4 * n, records.little);
  return positions;
}

function dcdFrames(source: Source, warn: Warn): AsyncGenerator<Frame | BoxlessFrame> {
  const bytes = new FrameBytes(source);
  let header: DcdHeader | undefined;
  let first: Float64Array | undefined;
  let count = 0;

  async function readFrame(): Promise<Frame | BoxlessFrame | undefined> {
    header ??= await readDcdHeader(bytes);
    const { frames, steps, timestep, units } = header;
    if (await bytes.atEnd()) {
      if (frames !== 0 && frames !== count)
        warn(`The header counts ${frames} frames, but the file holds ${count}, which were read.`);
      return undefined;
    }
    const cell = header.hasCell ? await readCell(header) : undefined;
    const positions = await readPositions(header, first);
    if (header.free) first ??= positions.slice();
    const step = steps && steps.first + count * steps.between;
    const time = step === undefined || timestep === undefined ? undefined : step * timestep;
    return frameOf(++count, positions, cell, { step, time, units });
  }

  return framesOf(bytes, readFrame, warn);
}

export const DCD: FileFormat<'frames'> = {
  id: 'dcd',
  name: 'a DCD file',
  recognises: ({ bytes }) => markersOf(bytes) !== undefined,
  holds: 'frames',
  open: dcdFrames,
};
