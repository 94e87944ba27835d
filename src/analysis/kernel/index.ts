// Density modes ρ(q) = Σ_j exp(i q·r_j), with no sine per mode: exp(i q·r) is a product of one
// power of exp(2πi·x/L) for each axis. The eight real sums Σ {cos, sin}(hx)·{cos, sin}(ky)·{cos, sin}(lz)
// give every mode (±h, ±k, ±l), so the kernel works on such families. Currents are the same sums, with
// a velocity in place of the zeroth power along x.
import { add, allocate, mul, splat, sub, sumOfLanes } from '../../numerics/kernel/vector';

export { allocate };

/** Particles in a tile. One power along one axis is a row: cos[4], sin[4] for each four of them. */
const TILE: u32 = 64;
const ROW: usize = 8 * TILE;
/** exp(2πi·x/L) for the axis being tabulated. */
const BASE = memory.data(ROW, 16);

let families: usize = 0;
let familyCount: u32 = 0;
let table: usize = 0;
let powers: u32 = 0;
/** Eight vectors of partial sums for each family, and for currents as many again along y and z. */
let partialSums: usize = 0;

/** `indices` holds h, k, l ≥ 0 for each family, none above `highest`. */
export function setFamilies(indices: usize, count: u32, highest: u32): void {
  families = indices;
  familyCount = count;
  powers = highest + 1;
  table = allocate(3 * powers * ROW);
  partialSums = allocate(3 * 128 * count);
}

/** c₀ + x·(c₁ + x·(c₂ + x·(c₃ + x·(c₄ + x·(c₅ + x·c₆))))) */
function polynomial(x: v128, c0: f32, c1: f32, c2: f32, c3: f32, c4: f32, c5: f32, c6: f32): v128 {
  const tail = add(splat(c4), mul(x, add(splat(c5), mul(x, splat(c6)))));
  return add(splat(c0), mul(x, add(splat(c1), mul(x, add(splat(c2), mul(x, add(splat(c3), mul(x, tail))))))));
}

/** cos and sin of 2π·phase/2³², from the Taylor series of the half angle. */
function storePhaseFactor(at: usize, phase: v128): void {
  const half = mul(f32x4.convert_i32x4_s(phase), splat(<f32>(Math.PI / 4294967296)));
  const x = mul(half, half);
  const cos = polynomial(x, 1, -1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320, -1.0 / 3628800, 1.0 / 479001600);
  const sinc = polynomial(
    x,
    1,
    -1.0 / 6,
    1.0 / 120,
    -1.0 / 5040,
    1.0 / 362880,
    -1.0 / 39916800,
    1.0 / 6227020800.0,
  );
  const sin = mul(half, sinc);
  // Dividing by the modulus keeps its rounding error from growing with each power.
  const modulus = add(mul(cos, cos), mul(sin, sin));
  v128.store(at, f32x4.div(sub(mul(cos, cos), mul(sin, sin)), modulus));
  v128.store(at, f32x4.div(mul(add(sin, sin), cos), modulus), 16);
}

/** One component of four particles in a row. */
function gather(from: usize): v128 {
  return i32x4(load<i32>(from), load<i32>(from, 12), load<i32>(from, 24), load<i32>(from, 36));
}

function loadAxis(coordinates: usize): void {
  for (let n: u32 = 0; n < TILE; n += 4) storePhaseFactor(BASE + 8 * n, gather(coordinates + 12 * n));
}

/**
 * Fills the loaded axis's rows for `count` particles, each times its weight unless `weights` is 0.
 * The tile's other lanes are zero and add nothing.
 */
export function tabulateAxis(weights: usize, count: u32, rows: usize): void {
  for (let n: u32 = 0; n < TILE; n += 4) {
    const present = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(count - n));
    v128.store(rows + 8 * n, v128.and(weights ? gather(weights + 12 * n) : splat(1), present));
  }
  // Each power waits for the one before, so two sets of four particles climb side by side.
  for (let at: usize = 0; at < ROW; at += 64) {
    const baseCosA = v128.load(at, BASE);
    const baseSinA = v128.load(at, BASE + 16);
    const baseCosB = v128.load(at, BASE + 32);
    const baseSinB = v128.load(at, BASE + 48);
    let cosA = v128.load(rows + at);
    let sinA = v128.load(rows + at, 16);
    let cosB = v128.load(rows + at, 32);
    let sinB = v128.load(rows + at, 48);
    for (let row = rows + at + ROW, end = rows + powers * ROW; row < end; row += ROW) {
      const nextA = sub(mul(cosA, baseCosA), mul(sinA, baseSinA));
      sinA = add(mul(cosA, baseSinA), mul(sinA, baseCosA));
      cosA = nextA;
      const nextB = sub(mul(cosB, baseCosB), mul(sinB, baseSinB));
      sinB = add(mul(cosB, baseSinB), mul(sinB, baseCosB));
      cosB = nextB;
      v128.store(row, cosA);
      v128.store(row, sinA, 16);
      v128.store(row, cosB, 32);
      v128.store(row, sinB, 48);
    }
  }
}

/** Adds the tile to each family's sums, in the order ccc, ccs, csc, css, scc, scs, ssc, sss. */
export function sumTile(allSums: usize): void {
  for (let family: u32 = 0; family < familyCount; family++) {
    const rowX = table + load<u32>(families + 12 * family) * ROW;
    const rowY = table + (powers + load<u32>(families + 12 * family, 4)) * ROW;
    const rowZ = table + (2 * powers + load<u32>(families + 12 * family, 8)) * ROW;
    // Eight sums at once would not fit in the registers, so cos(hx) and sin(hx) take turns.
    for (let half: usize = 0; half < 2; half++) {
      const sums = allSums + 128 * family + 64 * half;
      let cc = v128.load(sums);
      let cs = v128.load(sums, 16);
      let sc = v128.load(sums, 32);
      let ss = v128.load(sums, 48);
      for (let x = rowX + 16 * half, y = rowY, z = rowZ; z < rowZ + ROW; x += 32, y += 32, z += 32) {
        const cosZ = v128.load(z);
        const sinZ = v128.load(z, 16);
        const alongX = v128.load(x);
        const withCosY = mul(alongX, v128.load(y));
        cc = add(cc, mul(withCosY, cosZ));
        cs = add(cs, mul(withCosY, sinZ));
        const withSinY = mul(alongX, v128.load(y, 16));
        sc = add(sc, mul(withSinY, cosZ));
        ss = add(ss, mul(withSinY, sinZ));
      }
      v128.store(sums, cc);
      v128.store(sums, cs, 16);
      v128.store(sums, sc, 32);
      v128.store(sums, ss, 48);
    }
  }
}

/** Writes eight float64 sums for each family over `count` fixed-point positions (x, y, z each). */
export function sumFamilies(positions: usize, count: u32, result: usize): void {
  memory.fill(partialSums, 0, 128 * familyCount);
  for (let start: u32 = 0; start < count; start += TILE) {
    for (let axis: u32 = 0; axis < 3; axis++) {
      loadAxis(positions + 12 * start + 4 * axis);
      tabulateAxis(0, min(TILE, count - start), table + axis * powers * ROW);
    }
    sumTile(partialSums);
  }
  storeSums(result, 8 * familyCount);
}

/** As `sumFamilies`, three times over: weighted by vx, by vy and by vz. */
export function sumCurrents(positions: usize, velocities: usize, count: u32, result: usize): void {
  memory.fill(partialSums, 0, 3 * 128 * familyCount);
  for (let start: u32 = 0; start < count; start += TILE) {
    const present = min(TILE, count - start);
    for (let axis: u32 = 1; axis < 3; axis++) {
      loadAxis(positions + 12 * start + 4 * axis);
      tabulateAxis(0, present, table + axis * powers * ROW);
    }
    loadAxis(positions + 12 * start);
    for (let axis: u32 = 0; axis < 3; axis++) {
      tabulateAxis(velocities + 12 * start + 4 * axis, present, table);
      sumTile(partialSums + 128 * axis * familyCount);
    }
  }
  storeSums(result, 3 * 8 * familyCount);
}

function storeSums(result: usize, count: u32): void {
  for (let n: u32 = 0; n < count; n++)
    store<f64>(result + 8 * n, sumOfLanes(v128.load(partialSums + 16 * n)));
}
