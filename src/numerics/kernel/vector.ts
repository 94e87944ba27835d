// Short names for four-lane float32 arithmetic, shared by the kernels.

export function splat(value: f32): v128 {
  return f32x4.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

// The pseudo-minimum and -maximum are one instruction each; the IEEE ones are about eight.
export function larger(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

export function smaller(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return add(add(mul(ax, bx), mul(ay, by)), mul(az, bz));
}

export function squaredLength(x: v128, y: v128, z: v128): v128 {
  return dot(x, y, z, x, y, z);
}

export function largestLane(v: v128): f32 {
  const pairs = larger(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(larger(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)), 0);
}

export function sumOfLanes(v: v128): f64 {
  const pairs = add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return <f64>f32x4.extract_lane(pairs, 0) + <f64>f32x4.extract_lane(pairs, 1);
}

// lanesN(a, b, c, d) = (a[N], b[N], c[N], d[N]): the rows of a 4×4 transposition. They turn four
// particles into x, y and z vectors and back. The compiler shares their common shuffles.

function interleaveLow(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

function interleaveHigh(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

export function lanes0(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.shuffle<f64>(interleaveLow(a, b), interleaveLow(c, d), 0, 2);
}

export function lanes1(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.shuffle<f64>(interleaveLow(a, b), interleaveLow(c, d), 1, 3);
}

export function lanes2(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.shuffle<f64>(interleaveHigh(a, b), interleaveHigh(c, d), 0, 2);
}

export function lanes3(a: v128, b: v128, c: v128, d: v128): v128 {
  return v128.shuffle<f64>(interleaveHigh(a, b), interleaveHigh(c, d), 1, 3);
}

/** WebAssembly has no prefetch, but it must carry out a load whose result is unused. */
export function prefetch(address: usize): void {
  load<u32>(address);
}

/** Zeroed memory, aligned to a cache line. It is never freed: a kernel instance serves one system. */
export function allocate(bytes: usize): usize {
  return (heap.alloc(bytes + 64) + 63) & ~63;
}
