import { lanes0, lanes1, lanes2, lanes3, splat, squaredLength, toLength } from '../../numerics/kernel/vector';
import { CACHED_PARTICLES } from '../cache-size';
import { cellAlong, CELLS_PER_REACH_X, Grid } from './grid';
import { packed, PairList } from './pair-list';
import { offsetBetween, system } from './system';

/** The runs of sorted targets around one query, up to 18: start, end, and all bits set in its own row. */
const RUNS = memory.data(19 * 12, 16);

function wrapped(cell: i32, cells: i32): i32 {
  return cell < 0 ? cell + cells : cell >= cells ? cell - cells : cell;
}

function addRun(run: usize, start: u32, end: u32, ownRow: bool): usize {
  store<u32>(run, start);
  store<u32>(run, end, 4);
  store<i32>(run, -(<i32>ownRow), 8);
  return run + 12 * <usize>(start < end);
}

/** Fills RUNS for a query in this cell, and returns the end of what it filled. */
export function findRuns(targets: Grid, cellX: i32, cellY: i32, cellZ: i32, half: bool): usize {
  const cellsX = <i32>targets.cellsX;
  const cellsY = <i32>targets.cellsY;
  const cellsZ = <i32>targets.cellsZ;
  const wholeRow = cellsX <= 2 * CELLS_PER_REACH_X;
  const low = wholeRow ? 0 : wrapped(cellX - CELLS_PER_REACH_X, cellsX);
  const high = wholeRow ? cellsX - 1 : wrapped(cellX + CELLS_PER_REACH_X, cellsX);
  const spanY = cellsY > 1 ? 1 : 0;
  const spanZ = cellsZ > 1 ? 1 : 0;
  let run = RUNS;
  for (let dz = half ? 0 : -spanZ; dz <= spanZ; dz++) {
    const plane = wrapped(cellZ + dz, cellsZ) * cellsY;
    for (let dy = half && dz === 0 ? 0 : -spanY; dy <= spanY; dy++) {
      const row = targets.starts + 4 * cellsX * (plane + wrapped(cellY + dy, cellsY));
      const ownRow = half && (dy | dz) === 0;
      const start = load<u32>(row + 4 * low);
      const end = load<u32>(row + 4 * high, 4);
      if (low > high)
        run = addRun(addRun(run, load<u32>(row), end, ownRow), start, load<u32>(row + 4 * cellsX), ownRow);
      else run = addRun(run, start, end, ownRow);
    }
  }
  return run;
}

/** Appends the targets in RUNS that are in reach of the query at byte offset `at`. */
export function scanRuns(
  lastRun: usize,
  queries: Grid,
  at: u32,
  targets: Grid,
  reach: f32,
  list: PairList,
): void {
  const unitX = system.unitX;
  const unitY = system.unitY;
  const unitZ = system.unitZ;
  const reach2 = splat(reach * reach);
  const two = i32x4.splat(2);
  const x = v128.load32_splat(queries.x + at);
  const y = v128.load32_splat(queries.y + at);
  const z = v128.load32_splat(queries.z + at);
  const contour = v128.load32_splat(queries.contour + at);
  const record = v128.load32_splat(queries.record + at);
  let size = list.size;
  for (let run = RUNS; run < lastRun; run += 12) {
    const end = load<u32>(run, 4);
    // In its own row a query meets only the particles after it, so that each pair is found once.
    for (let j = max(load<u32>(run), (at + 4) & load<u32>(run, 8)); j < end; j += 16) {
      const dx = toLength(i32x4.sub(v128.load(targets.x + j), x), unitX);
      const dy = toLength(i32x4.sub(v128.load(targets.y + j), y), unitY);
      const dz = toLength(i32x4.sub(v128.load(targets.z + j), z), unitZ);
      const apart = i32x4.gt_s(i32x4.abs(i32x4.sub(v128.load(targets.contour + j), contour)), two);
      const inRun = (1 << min<u32>((end - j) >> 2, 4)) - 1;
      const found = i32x4.bitmask(v128.and(f32x4.lt(squaredLength(dx, dy, dz), reach2), apart)) & inRun;
      v128.store(list.first + size, record);
      v128.store(list.second + size, packed(v128.load(targets.record + j), found));
      size += popcnt(found) << 2;
    }
  }
  list.size = size;
}

/**
 * Lists every query–target pair closer than `reach`, once, except first and second neighbours in a
 * molecule: the chain passes deal with those.
 */
export function findPairs(queries: Grid, targets: Grid, reach: f32, list: PairList): void {
  let lastCell: u32 = u32.MAX_VALUE;
  let lastRun = RUNS;
  list.size = 0;
  list.reserve(0);
  // Cell order shares the most work between queries, but memory order lets the processor fetch the pairs ahead.
  const inMemoryOrder = system.particles > <u32>CACHED_PARTICLES;
  for (let n: u32 = 0; n < 4 * queries.count; n += 4) {
    const at = inMemoryOrder ? load<u32>(queries.placeOf + n) : n;
    const cellX = cellAlong(load<u32>(queries.x + at), targets.cellsX);
    const cellY = cellAlong(load<u32>(queries.y + at), targets.cellsY);
    const cellZ = cellAlong(load<u32>(queries.z + at), targets.cellsZ);
    const cell = (cellZ * targets.cellsY + cellY) * targets.cellsX + cellX;
    if (cell !== lastCell) lastRun = findRuns(targets, cellX, cellY, cellZ, queries === targets);
    lastCell = cell;
    list.reserve(list.size + 4 * targets.count);
    scanRuns(lastRun, queries, at, targets, reach, list);
  }
  list.close(list.size);
}

/** Copies to `near` the pairs of `wide` that are closer than `reach` and whose tags differ. */
export function prunePairs(wide: PairList, reach: f32, near: PairList): void {
  const unitX = system.unitX;
  const unitY = system.unitY;
  const unitZ = system.unitZ;
  const reach2 = splat(reach * reach);
  near.size = 0;
  near.reserve(wide.size + 16);
  const first = near.first;
  const second = near.second;
  const end = wide.first + wide.size;
  let size: usize = 0;
  for (let i = wide.first, j = wide.second; i < end; i += 16, j += 16) {
    const a = offsetBetween(load<u32>(i), load<u32>(j));
    const b = offsetBetween(load<u32>(i, 4), load<u32>(j, 4));
    const c = offsetBetween(load<u32>(i, 8), load<u32>(j, 8));
    const d = offsetBetween(load<u32>(i, 12), load<u32>(j, 12));
    const x = toLength(lanes0(a, b, c, d), unitX);
    const y = toLength(lanes1(a, b, c, d), unitY);
    const z = toLength(lanes2(a, b, c, d), unitZ);
    const sameTag = i32x4.eq(lanes3(a, b, c, d), i32x4.splat(0));
    const kept = i32x4.bitmask(v128.andnot(f32x4.lt(squaredLength(x, y, z), reach2), sameTag));
    v128.store(first + size, packed(v128.load(i), kept));
    v128.store(second + size, packed(v128.load(j), kept));
    size += popcnt(kept) << 2;
  }
  near.close(size);
}
