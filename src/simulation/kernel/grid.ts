import { allocate } from '../../numerics/kernel/vector';
import { accumulate, increase } from './counting';
import { RECORD, X, Y, Z } from './record';
import { packed } from './pair-list';
import { Share } from './shares';
import { recordAt, slotOf, system } from './system';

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

/** For each slot, the address of its cell's entry in the `starts` of the grid that it was last put in. */
let entries: usize = 0;

export function createGrids(): void {
  entries = allocate(4 * system.padded);
}

/** The lanes of four slots from `slot` whose entries lie from `low` up to `high`, as bits. */
function within(slot: u32, low: v128, high: v128): i32 {
  const four = v128.load(entries + 4 * slot);
  return i32x4.bitmask(v128.andnot(i32x4.lt_s(four, high), i32x4.lt_s(four, low)));
}

/** Some particles as they were when it was sorted, in order of cell. */
export class Grid {
  count: u32 = 0;
  cellsX: u32 = 1;
  cellsY: u32 = 1;
  cellsZ: u32 = 1;
  /** Whether a cell holds several particles on average. */
  isCrowded: bool = false;
  /** For each cell, the address of its first particle's x. */
  starts: usize = 0;
  /** Five arrays, `stride` bytes apart: x, y, z, contour and record. */
  fields: usize = 0;
  stride: usize = 0;
  /** Their slots. Each share's are followed by a gap. */
  private members: usize = 0;

  reserve(capacity: u32): void {
    this.stride = 4 * capacity + 64;
    this.starts = allocate(4 * mostCells(capacity) + 8);
    this.fields = allocate(5 * this.stride);
    this.members = allocate(this.stride + 16 * system.shares);
  }

  clear(): void {
    this.count = 0;
  }

  add(record: usize): void {
    store<u32>(this.members + 4 * this.count++, slotOf(record));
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

  private get cells(): u32 {
    return this.cellsX * this.cellsY * this.cellsZ;
  }

  /** Makes cells for `count` particles, in which they can be searched as far as `reach`. */
  prepare(count: u32, reach: f32): void {
    this.count = count;
    this.resize(reach);
    this.isCrowded = count > 2 * this.cells;
    store<u32>(this.starts + 4 * this.cells, this.fields + 4 * count);
  }

  locate(slot: u32): void {
    const record = recordAt(slot);
    const row =
      cellAlong(load<u32>(record, Z), this.cellsZ) * this.cellsY +
      cellAlong(load<u32>(record, Y), this.cellsY);
    const cell = row * this.cellsX + cellAlong(load<u32>(record, X), this.cellsX);
    store<u32>(entries + 4 * slot, this.starts + 4 * cell);
  }

  /** Sorts the few particles that were added. */
  sort(reach: f32): void {
    this.prepare(this.count, reach);
    for (let n: u32 = 0; n < this.count; n++) this.locate(load<u32>(this.members + 4 * n));
    this.fill(0, this.cells, this.members, this.count, 0);
  }

  /** Sorts the particles in a share of the cells, once every slot has been located in one grid or another. */
  sortShare(share: Share): void {
    const firstCell = share.firstOf(this.cells);
    const endCell = share.endOf(this.cells);
    const all = i32x4.splat(this.starts);
    const low = i32x4.splat(this.starts + 4 * firstCell);
    const high = i32x4.splat(this.starts + 4 * endCell);
    const padded = system.padded;
    let before: u32 = 0;
    if (firstCell > 0)
      for (let slot: u32 = 0; slot < padded; slot += 4) before += popcnt(within(slot, all, low));
    const members = this.members + 4 * before + 16 * share.index;
    const lanes = i32x4(0, 1, 2, 3);
    let next = members;
    for (let slot: u32 = 0; slot < padded; slot += 4) {
      const found = within(slot, low, high);
      v128.store(next, packed(i32x4.add(i32x4.splat(slot), lanes), found));
      next += popcnt(found) << 2;
    }
    this.fill(firstCell, endCell, members, <u32>(next - members) / 4, before);
  }

  /** A counting sort of the `count` members of these cells, which follow `before` others. */
  private fill(firstCell: u32, endCell: u32, members: usize, count: u32, before: u32): void {
    if (firstCell === endCell) return;
    const first = this.starts + 4 * firstCell;
    const stride = this.stride;
    const table = entries;
    const records = system.records;
    const contour = system.contour;
    memory.fill(first, 0, 4 * (endCell - firstCell));
    store<u32>(first, this.fields + 4 * before);
    for (let n: u32 = 0; n < count; n++) increase(load<u32>(table + 4 * load<u32>(members + 4 * n)), 4);
    accumulate(first, endCell - firstCell);
    // Each entry is now its cell's end. Filling the cell from there down turns it into the start.
    for (let n: u32 = 0; n < count; n++) {
      const slot = load<u32>(members + 4 * n);
      const record = records + RECORD * slot;
      const to = increase(load<u32>(table + 4 * slot), <u32>-4) - 4;
      store<u32>(to, load<u32>(record, X));
      store<u32>(to + stride, load<u32>(record, Y));
      store<u32>(to + 2 * stride, load<u32>(record, Z));
      store<u32>(to + 3 * stride, load<u32>(contour + 4 * slot));
      store<u32>(to + 4 * stride, record);
    }
  }
}
