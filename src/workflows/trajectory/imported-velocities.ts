import { formatNumber } from '../../base/decimal';
import type { Frame, Warn } from '../../formats/trajectory/frame';
import { NoVelocitiesError } from '../../formats/trajectory/velocities';
import { combine } from '../../model/cell';
import { PERIOD } from '../../model/configuration';
import { sum } from '../../numerics/arrays';
import type { Vector3 } from '../../numerics/vector3';
import type { Velocities } from '../run/observable';

/** Frames follow the motion if velocities keep this share of their correlation from one to the next. */
const FOLLOWED = 0.5;
/** Such frames give the speed from the displacements to about 10 %, so a factor beyond this is one of units. */
const MISMATCH = 1.25;

/** The velocities of the analysed particles. Files do not name their unit, so they are checked against the motion. */
export class ImportedVelocities implements Velocities {
  readonly every = 1;
  private readonly values: Float32Array;
  private readonly before: Int32Array;
  private readonly squares: Vector3 = [0, 0, 0];
  private frames = 0;
  private note?: string;
  /** Over the closest frames: v₀·v₁, the mean of v₀² and v₁², and the mean velocity times itself and the step. */
  private readonly sums = { kept: 0, square: 0, meanSquare: 0, travel: 0 };

  constructor(
    private readonly places: readonly number[],
    private readonly counts: Vector3,
    private readonly dimensions: number,
  ) {
    this.values = new Float32Array(3 * places.length);
    this.before = new Int32Array(3 * places.length);
  }

  read(): Float32Array {
    return this.values;
  }

  /** By equipartition, from the mean squared speeds. */
  thermal(): Vector3 {
    const { squares, counts, frames, dimensions } = this;
    return counts.map((count, n) => count && squares[n] / (count * frames * dimensions)) as Vector3;
  }

  /** `rowOf` gives each place's row in the frame. `isNext` says that the frame before is one interval back. */
  add(frame: Frame, rowOf: Int32Array, positions: Int32Array, isNext: boolean): void {
    const { velocities, cell } = frame;
    if (!velocities)
      throw new NoVelocitiesError(
        'the file has none. They are read from LAMMPS dumps, extended XYZ and GSD files',
      );
    const { values, before, places, counts, sums, squares } = this;
    const moved: Vector3 = [0, 0, 0];
    for (let n = 0; n < places.length; n++) {
      const species = Number(n >= counts[0]) + Number(n >= counts[0] + counts[1]);
      for (let axis = 0; axis < 3; axis++)
        moved[axis] = ((positions[3 * n + axis] - before[3 * n + axis]) | 0) / PERIOD;
      const step = combine(cell, moved);
      for (let axis = 0; axis < 3; axis++) {
        const old = values[3 * n + axis];
        const now = (values[3 * n + axis] = velocities[3 * rowOf[places[n]] + axis]);
        squares[species] += now * now;
        if (!isNext) continue;
        sums.kept += old * now;
        sums.square += (old * old + now * now) / 2;
        sums.meanSquare += (old + now) ** 2 / 4;
        sums.travel += (step[axis] * (old + now)) / 2;
      }
    }
    before.set(positions);
    this.note ??= frame.velocityNote;
    this.frames++;
  }

  /** `interval` is the time between the closest frames that were analysed. */
  report(interval: number, warn: Warn): void {
    const { kept, square, meanSquare, travel } = this.sums;
    if (sum(this.squares) === 0) throw new NoVelocitiesError('those in the file are all zero');
    if (this.note) warn(this.note);
    const factor = (meanSquare * interval) / travel;
    if (kept < FOLLOWED * square)
      warn(
        `The frames are too far apart for currents: velocities keep only ${Math.max(0, Math.round((100 * kept) / square))} % of their correlation from one to the next. C(q,0) holds, but the decay is not resolved, the spectra are aliased, and the velocities’ unit could not be checked.`,
      );
    else if (square > 0 && !(factor < MISMATCH && factor > 1 / MISMATCH))
      warn(
        `The velocities are ${formatNumber(factor, 3)} times what the displacements and the frame interval give. Either the interval is wrong, or the velocities have a unit of their own, which the currents then keep.`,
      );
  }
}
