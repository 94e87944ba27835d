import { allocate } from '../../numerics/kernel/vector';
import { recordOf, system } from './system';

/** Cells are this much shorter along x, where a row of them is one contiguous run of particles. */
export const CELLS_PER_REACH_X: i32 = 1;

export function cellAlong(coordinate: u32, cells: u32): u32 {
  return ((coordinate >> 16) * cells) >> 16;
}

/** With fewer than three cells a neighbouring cell would be met twice, so the axis is left whole. */
function cellsAcross(edge: f32, width: f32): u32 {
  const cells = <u32>(edge / (width + edge / 32768));
  return cells < 3 ? 1 : cells;
}

/** A range of particles, sorted by cell into one array for each coordinate. */
export class Grid {
  cellsX: u32 = 1;
  cellsY: u32 = 1;
  cellsZ: u32 = 1;
  /** Byte offset into the sorted arrays of each cell's first particle. */
  starts: usize;
  x: usize;
  y: usize;
  z: usize;
  contour: usize;
  record: usize;
  /** For each particle, its byte offset into the sorted arrays; during a sort, its cell. */
  placeOf: usize;
  private maxCells: u32;

  constructor(
    private first: u32,
    public count: u32,
  ) {
    const maxCells = 8 * count + 64;
    const bytes = 4 * count + 64;
    this.starts = allocate(4 * maxCells + 8);
    this.x = allocate(bytes);
    this.y = allocate(bytes);
    this.z = allocate(bytes);
    this.contour = allocate(bytes);
    this.record = allocate(bytes);
    this.placeOf = allocate(bytes);
    this.maxCells = maxCells;
  }

  /** Chooses cells at least `reach` wide, and wider where the box is nearly empty. */
  resize(reach: f32): void {
    for (let width = reach; ; width *= 1.1) {
      this.cellsX = cellsAcross(system.edgeX, width / <f32>CELLS_PER_REACH_X);
      this.cellsY = cellsAcross(system.edgeY, width);
      this.cellsZ = cellsAcross(system.edgeZ, width);
      if (<u64>this.cellsX * this.cellsY * this.cellsZ <= this.maxCells) return;
    }
  }

  /** A counting sort. */
  sort(): void {
    const starts = this.starts;
    const cellsX = this.cellsX;
    const cellsY = this.cellsY;
    const cellsZ = this.cellsZ;
    const cells = cellsX * cellsY * cellsZ;
    memory.fill(starts, 0, 4 * cells + 8);
    for (let n: u32 = 0; n < this.count; n++) {
      const record = recordOf(this.first + n);
      const row = cellAlong(load<u32>(record, 8), cellsZ) * cellsY + cellAlong(load<u32>(record, 4), cellsY);
      const slot = starts + 4 * (row * cellsX + cellAlong(load<u32>(record), cellsX));
      store<u32>(this.placeOf + 4 * n, slot);
      store<u32>(slot, load<u32>(slot, 8) + 4, 8);
    }
    for (let slot = starts + 8, total: u32 = 0; slot < starts + 4 * cells + 8; slot += 4) {
      total += load<u32>(slot);
      store<u32>(slot, total);
    }
    // Each cell's start sits one slot up; filling the cell turns it into the next cell's start.
    for (let n: u32 = 0; n < this.count; n++) {
      const record = recordOf(this.first + n);
      const slot = load<u32>(this.placeOf + 4 * n);
      const at = load<u32>(slot, 4);
      store<u32>(slot, at + 4, 4);
      store<u32>(this.placeOf + 4 * n, at);
      store<u32>(this.x + at, load<u32>(record));
      store<u32>(this.y + at, load<u32>(record, 4));
      store<u32>(this.z + at, load<u32>(record, 8));
      store<u32>(this.contour + at, load<u32>(system.contour + 4 * (this.first + n)));
      store<u32>(this.record + at, record);
    }
  }
}
