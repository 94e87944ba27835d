// The one step from a fixed-point offset (u, v, w) to a length. Each component may depend on all three,
// so that the passes need not know the box's shape. Only x depends on two, when the box is sheared.
import { add, lanes0, lanes1, lanes2, mul, splat, squaredLength } from '../../numerics/kernel/vector';
import { offsetBetween } from './record';

/** Fixed-point units in one edge of the box. */
export const PERIOD: f64 = 4294967296;

/** The length of one unit along each axis, and how far one unit of v leans along x, in all lanes. */
const METRIC: usize = 64;
const UNIT_X = memory.data(3 * METRIC, 16);
const UNIT_Y = UNIT_X + 16;
const UNIT_Z = UNIT_X + 32;
const TILT = UNIT_X + 48;
const KEPT = UNIT_X + METRIC;
const SPARE = UNIT_X + 2 * METRIC;

export function setMetric(edgeX: f64, edgeY: f64, edgeZ: f64, tilt: f64): void {
  v128.store(UNIT_X, splat(<f32>(edgeX / PERIOD)));
  v128.store(UNIT_Y, splat(<f32>(edgeY / PERIOD)));
  v128.store(UNIT_Z, splat(<f32>(edgeZ / PERIOD)));
  v128.store(TILT, splat(<f32>(tilt / PERIOD)));
}

export function keepMetric(): void {
  memory.copy(KEPT, UNIT_X, METRIC);
}

/** Measures in the box that was kept, until the next call. */
export function swapMetrics(): void {
  memory.copy(SPARE, UNIT_X, METRIC);
  memory.copy(UNIT_X, KEPT, METRIC);
  memory.copy(KEPT, SPARE, METRIC);
}

/** The length of one unit along each edge, as x, y, z, z. */
export function units(): v128 {
  return lanes0(v128.load(UNIT_X), v128.load(UNIT_Y), v128.load(UNIT_Z), v128.load(UNIT_Z));
}

export function alongX(u: v128, v: v128, _w: v128): v128 {
  return add(
    mul(f32x4.convert_i32x4_s(u), v128.load(UNIT_X)),
    mul(f32x4.convert_i32x4_s(v), v128.load(TILT)),
  );
}

export function alongY(_u: v128, v: v128, _w: v128): v128 {
  return mul(f32x4.convert_i32x4_s(v), v128.load(UNIT_Y));
}

export function alongZ(_u: v128, _v: v128, w: v128): v128 {
  return mul(f32x4.convert_i32x4_s(w), v128.load(UNIT_Z));
}

/** For four offsets, given as their u, v and w. */
export function squaredSpans(u: v128, v: v128, w: v128): v128 {
  return squaredLength(alongX(u, v, w), alongY(u, v, w), alongZ(u, v, w));
}

/** For four offsets, given one by one. */
export function squaredOffsets(a: v128, b: v128, c: v128, d: v128): v128 {
  return squaredSpans(lanes0(a, b, c, d), lanes1(a, b, c, d), lanes2(a, b, c, d));
}

export function squaredDistance(from: usize, to: usize): f32 {
  const offset = offsetBetween(from, to);
  return f32x4.extract_lane(squaredOffsets(offset, offset, offset, offset), 0);
}

/** One offset as the vector x, y, z, z. */
export function vectorOf(offset: v128): v128 {
  const u = lanes0(offset, offset, offset, offset);
  const v = lanes1(offset, offset, offset, offset);
  const w = lanes2(offset, offset, offset, offset);
  return lanes0(alongX(u, v, w), alongY(u, v, w), alongZ(u, v, w), alongZ(u, v, w));
}
