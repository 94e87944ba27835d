// Finds pairs from cells. A query's candidates lie in a few short runs of the sorted targets, and a
// loop over each run would mispredict its end. So the runs of many queries are queued without a
// branch, and one long loop takes four targets from each.
import { splat } from '../../numerics/kernel/vector';
import { cellAlong, Grid } from './grid';
import { PERIOD, squaredSpans } from './metric';
import { packed, PairList } from './pair-list';
import { own, SEARCH_SCRATCH } from './scratch';
import { system } from './system';

const BATCH: usize = 64;
/** The five fields of a query, as in a grid. */
const QUERY: usize = 20;
const QUERIES = SEARCH_SCRATCH;
/** A run's query, start and end. A query has up to nine rows, each cut in two by the box's edge. */
const RUN: usize = 12;
const RUNS = QUERIES + BATCH * QUERY;
/** The rows of cells around a query, as addresses in the targets' `starts`. */
const ROWS = RUNS + (18 * BATCH + 1) * RUN;

function wrapped(cell: i32, cells: i32): i32 {
  return cell < 0 ? cell + cells : cell >= cells ? cell - cells : cell;
}

/** Fills ROWS, and returns the end. With `half`, the query's own row is first, and only the rows after it follow. */
function findRows(targets: Grid, cellY: i32, cellZ: i32, half: bool): usize {
  const cellsY = <i32>targets.cellsY;
  const cellsZ = <i32>targets.cellsZ;
  const spanY = cellsY > 1 ? 1 : 0;
  const spanZ = cellsZ > 1 ? 1 : 0;
  let row = own + ROWS;
  for (let dz = half ? 0 : -spanZ; dz <= spanZ; dz++) {
    const plane = wrapped(cellZ + dz, cellsZ) * cellsY;
    for (let dy = half && dz === 0 ? 0 : -spanY; dy <= spanY; dy++, row += 4) {
      store<u32>(row, targets.starts + 4 * targets.cellsX * (plane + wrapped(cellY + dy, cellsY)));
    }
  }
  return row;
}

/** Queues cells `low` to `high` of each row. In the first row, targets before `from` are left out. */
function queueCells(run: usize, query: usize, lastRow: usize, low: u32, high: u32, from: usize): usize {
  for (let at = own + ROWS; at < lastRow; at += 4, from = 0) {
    const row = load<u32>(at);
    const start = max<u32>(load<u32>(row + 4 * low), from);
    const end = load<u32>(row + 4 * high, 4);
    store<u32>(run, query);
    store<u32>(run, start, 4);
    store<u32>(run, end, 8);
    run += RUN * <usize>(start < end);
  }
  return run;
}

/** Queues the runs of the queries whose x is at `first` up to `end`. Returns the end of the queue. */
export function queueRuns(queries: Grid, first: usize, end: usize, targets: Grid, reach: f32): usize {
  const half = queries === targets;
  const stride = queries.stride;
  const cellsX = targets.cellsX;
  // The two ends of a window must not meet in one cell. The margin covers rounding.
  const share = reach / system.widthX + 1 / <f32>32768;
  const wholeRow = share + share + <f32>1 / <f32>cellsX >= 0.999;
  const window = <u32>(share * <f32>PERIOD);
  let rowsAt: u32 = u32.MAX_VALUE;
  let lastRow = own + ROWS;
  let run = own + RUNS;
  for (let at = first, query = own + QUERIES; at < end; at += 4, query += QUERY) {
    const x = load<u32>(at);
    const y = load<u32>(at + stride);
    const z = load<u32>(at + 2 * stride);
    store<u32>(query, x);
    store<u32>(query, y, 4);
    store<u32>(query, z, 8);
    store<u32>(query, load<u32>(at + 3 * stride), 12);
    store<u32>(query, load<u32>(at + 4 * stride), 16);
    const cellY = cellAlong(y, targets.cellsY);
    const cellZ = cellAlong(z, targets.cellsZ);
    if (((cellZ << 16) | cellY) !== rowsAt) lastRow = findRows(targets, cellY, cellZ, half);
    rowsAt = (cellZ << 16) | cellY;
    // In its own row a query meets only the particles after it, so that each pair is found once.
    const from = half ? at + 4 : 0;
    let low: u32 = wholeRow ? 0 : cellAlong(x - window, cellsX);
    const high: u32 = wholeRow ? cellsX - 1 : cellAlong(x + window, cellsX);
    if (low > high) {
      run = queueCells(run, query, lastRow, low, cellsX - 1, from);
      low = 0;
    }
    run = queueCells(run, query, lastRow, low, high, from);
  }
  return run;
}

/** As bits, which of the four targets from `at` are close to a query at x, y and z, and are not bonded near it. */
function closeFour(
  at: usize,
  stride: usize,
  x: v128,
  y: v128,
  z: v128,
  contour: v128,
  reach2: v128,
  two: v128,
): i32 {
  const u = i32x4.sub(v128.load(at), x);
  const v = i32x4.sub(v128.load(at + stride), y);
  const w = i32x4.sub(v128.load(at + 2 * stride), z);
  const bonds = i32x4.abs(i32x4.sub(v128.load(at + 3 * stride), contour));
  return i32x4.bitmask(v128.and(f32x4.lt(squaredSpans(u, v, w), reach2), i32x4.gt_s(bonds, two)));
}

/** Writes at `out` the pairs of a query's record with those of four others that were `found`. Returns the new `out`. */
function writeFound(record: v128, others: usize, found: i32, out: usize, toSecond: usize): usize {
  v128.store(out, record);
  v128.store(out + toSecond, packed(v128.load(others), found));
  return out + (popcnt(found) << 2);
}

function field(query: usize, n: usize): v128 {
  return v128.load32_splat(query + 4 * n);
}

/** As bits, the targets from `at` that come before `end`. */
function before(end: usize, at: usize): i32 {
  return (1 << min<u32>((end - at) >> 2, 4)) - 1;
}

/** Tests the first four targets of each run, and queues again what is left of it. Returns the new end. */
export function scanRuns(lastRun: usize, stride: usize, reach: f32, list: PairList): usize {
  list.reserve(list.size + ((lastRun - own - RUNS) / RUN) * 16);
  const reach2 = splat(reach * reach);
  const two = i32x4.splat(2);
  const toSecond = list.second - list.first;
  let out = list.first + list.size;
  let rest = own + RUNS;
  for (let run = own + RUNS; run < lastRun; run += RUN) {
    const query = load<u32>(run);
    const at = load<u32>(run, 4);
    const end = load<u32>(run, 8);
    store<u32>(rest, query);
    store<u32>(rest, at + 16, 4);
    store<u32>(rest, end, 8);
    rest += RUN * <usize>(at + 16 < end);
    const found = closeFour(
      at,
      stride,
      field(query, 0),
      field(query, 1),
      field(query, 2),
      field(query, 3),
      reach2,
      two,
    );
    out = writeFound(field(query, 4), at + 4 * stride, found & before(end, at), out, toSecond);
  }
  list.size = out - list.first;
  return rest;
}

/** Where runs are long, a loop over each in turn costs less than queueing it again. */
export function scanLongRuns(lastRun: usize, stride: usize, reach: f32, list: PairList): void {
  const reach2 = splat(reach * reach);
  const two = i32x4.splat(2);
  let size = list.size;
  for (let run = own + RUNS; run < lastRun; run += RUN) size += load<u32>(run, 8) - load<u32>(run, 4);
  list.reserve(size + 16);
  const toSecond = list.second - list.first;
  let out = list.first + list.size;
  for (let run = own + RUNS; run < lastRun; run += RUN) {
    const query = load<u32>(run);
    const end = load<u32>(run, 8);
    const x = field(query, 0);
    const y = field(query, 1);
    const z = field(query, 2);
    const contour = field(query, 3);
    const record = field(query, 4);
    let at = load<u32>(run, 4);
    let found: i32;
    do {
      found = closeFour(at, stride, x, y, z, contour, reach2, two);
      out = writeFound(record, at + 4 * stride, found, out, toSecond);
      at += 16;
    } while (at < end);
    // Whatever the last vector found beyond the run's end is taken back.
    out -= popcnt(found >> ((end + 16 - at) >> 2)) << 2;
  }
  list.size = out - list.first;
}

/**
 * Appends every query–target pair closer than `reach`, once, except first and second neighbours in a
 * molecule: the chain passes deal with those.
 */
export function findPairs(queries: Grid, targets: Grid, reach: f32, list: PairList): void {
  findPairsOf(queries, 0, queries.count, targets, reach, list);
}

/** The same for the queries from number `from` up to `to`. */
export function findPairsOf(
  queries: Grid,
  from: u32,
  to: u32,
  targets: Grid,
  reach: f32,
  list: PairList,
): void {
  const end = queries.fields + 4 * to;
  for (let first = queries.fields + 4 * from; first < end; first += 4 * BATCH) {
    let lastRun = queueRuns(queries, first, min(first + 4 * BATCH, end), targets, reach);
    if (targets.isCrowded) scanLongRuns(lastRun, targets.stride, reach, list);
    else while (lastRun > own + RUNS) lastRun = scanRuns(lastRun, targets.stride, reach, list);
  }
  list.close(list.size);
}
