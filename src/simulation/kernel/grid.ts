import { allocate } from '../../numerics/kernel/vector';
import { accumulate, increase } from './counting';
import { X, Y, Z } from './record';
import { slotOf, system } from './system';

/** Cells are this much shorter along x, where a row of them is one contiguous run of particles. */
const CELLS_PER_REACH_X: f32 = 2;
const CELLS_PER_PARTICLE: u32 = 8;

export function cellAlong(coordinate: u32, cells: u32): u32 {
  return ((coordinate >> 16) * cells) >> 16;
}

/** With fewer than three cells a neighbouring cell would be met twice, so the axis is left whole. */
function cellsAcross(edge: f32, width: f32): u32 {
  const cells = <u32>(edge / (width + edge / 32768));
  return cells < 3 ? 1 : cells;
}

function mostCells(particles: u32): u32 {
  return CELLS_PER_PARTICLE * particles + 64;
}

/** Some particles as they were when it was sorted, in order of cell. */
export class Grid {
  count: u32 = 0;
  cellsX: u32 = 1;
  cellsY: u32 = 1;
  cellsZ: u32 = 1;
  /** For each cell, the address of its first particle's x. */
  starts: usize = 0;
  /** Five arrays, `stride` bytes apart: x, y, z, contour and record. */
  fields: usize = 0;
  stride: usize = 0;
  private members: usize = 0;
  /** For each member, its cell's entry in `starts`. */
  private entries: usize = 0;

  reserve(capacity: u32): void {
    this.stride = 4 * capacity + 64;
    this.starts = allocate(4 * mostCells(capacity) + 8);
    this.fields = allocate(5 * this.stride);
    this.members = allocate(this.stride);
    this.entries = allocate(this.stride);
  }

  clear(): void {
    this.count = 0;
  }

  add(record: usize): void {
    store<u32>(this.members + 4 * this.count++, record);
  }

  /** Chooses rows at least `reach` wide and high, and larger ones where the box is nearly empty. */
  private resize(reach: f32): void {
    for (let width = reach; ; width *= 1.1) {
      this.cellsX = cellsAcross(system.widthX, width / CELLS_PER_REACH_X);
      this.cellsY = cellsAcross(system.edgeY, width);
      this.cellsZ = cellsAcross(system.edgeZ, width);
      if (<u64>this.cellsX * this.cellsY * this.cellsZ <= mostCells(this.count)) return;
    }
  }

  /** A counting sort of the members. Afterwards it can be searched as far as `reach`. */
  sort(reach: f32): void {
    this.resize(reach);
    const starts = this.starts;
    const members = this.members;
    const entries = this.entries;
    const stride = this.stride;
    const cellsX = this.cellsX;
    const cellsY = this.cellsY;
    const cellsZ = this.cellsZ;
    const cells = cellsX * cellsY * cellsZ;
    const size: usize = 4 * this.count;
    memory.fill(starts, 0, 4 * cells + 8);
    for (let at: usize = 0; at < size; at += 4) {
      const record = load<u32>(members + at);
      const row = cellAlong(load<u32>(record, Z), cellsZ) * cellsY + cellAlong(load<u32>(record, Y), cellsY);
      const entry = starts + 4 * (row * cellsX + cellAlong(load<u32>(record, X), cellsX));
      store<u32>(entries + at, entry);
      increase(entry + 8, 4);
    }
    store<u32>(starts, this.fields);
    accumulate(starts, cells + 2);
    // Each cell's start sits one entry up; filling the cell turns it into the next cell's start.
    for (let at: usize = 0; at < size; at += 4) {
      const record = load<u32>(members + at);
      const to = increase(load<u32>(entries + at) + 4, 4);
      store<u32>(to, load<u32>(record, X));
      store<u32>(to + stride, load<u32>(record, Y));
      store<u32>(to + 2 * stride, load<u32>(record, Z));
      store<u32>(to + 3 * stride, load<u32>(system.contour + 4 * slotOf(record)));
      store<u32>(to + 4 * stride, record);
    }
  }
}
