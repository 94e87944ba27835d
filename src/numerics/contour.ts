const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Where a grid of values (x running fastest) crosses zero, as segments separated by NaN. */
export function zeroContour(
  x: readonly number[],
  y: readonly number[],
  values: ArrayLike<number>,
): { x: number[]; y: number[] } {
  const contour = { x: [] as number[], y: [] as number[] };
  for (let row = 0; row + 1 < y.length; row++) {
    for (let column = 0; column + 1 < x.length; column++) {
      const corners = CORNERS.map(([i, j]) => ({
        x: x[column + i],
        y: y[row + j],
        z: values[(row + j) * x.length + column + i],
      }));
      if (corners.some((corner) => Number.isNaN(corner.z))) continue;
      corners.forEach((from, n) => {
        const to = corners[(n + 1) % 4];
        if (from.z < 0 === to.z < 0) return;
        const share = from.z / (from.z - to.z);
        for (const axis of ['x', 'y'] as const) {
          if (contour[axis].push(from[axis] + share * (to[axis] - from[axis])) % 3 === 2)
            contour[axis].push(NaN);
        }
      });
    }
  }
  return contour;
}
