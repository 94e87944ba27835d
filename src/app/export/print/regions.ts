// A map of named regions as vectors. Contours would not do: between two regions they draw all those numbered in between.
import type { Shape } from 'plotly.js';
import { range } from '../../../numerics/arrays';
import type { MapFigure } from '../../plots/figure';
import { CATEGORY_OPACITY } from '../../plots/legend-entries';
import { PALETTES, resolveColour } from '../../plots/palette';
import { project, type Scale, type Scales } from '../../plots/scale';

/** In drawn units. Cells meet halfway between their values. */
function edgesOf(values: readonly number[], scale: Scale): number[] {
  const places = values.map((value) => project(scale, value));
  return [places[0], ...places.slice(1).map((place, n) => (place + places[n]) / 2), places.at(-1)!];
}

/** One path for each region, with a rectangle for each stretch of a row that it covers. */
export function regionShapes({ x, y, z, categories = [] }: MapFigure, scales: Scales): Partial<Shape>[] {
  const [across, up] = [edgesOf(x.values, scales.x), edgesOf(y.values, scales.y)];
  const paths = categories.map(() => '');
  const columns = x.values.length;
  for (const row of range(y.values.length)) {
    const regions = z.values.subarray(row * columns, (row + 1) * columns);
    for (let start = 0, end = 1; end <= columns; end++) {
      if (regions[end] === regions[start]) continue;
      const [left, right, low, high] = [across[start], across[end], up[row], up[row + 1]].map((edge) =>
        edge.toFixed(6),
      );
      paths[regions[start]] += `M${left},${low}L${right},${low}L${right},${high}L${left},${high}Z`;
      start = end;
    }
  }
  return categories
    .map(({ colour }, n): Partial<Shape> => ({
      type: 'path',
      path: paths[n],
      layer: 'below',
      fillcolor: resolveColour(colour, PALETTES.light),
      opacity: CATEGORY_OPACITY,
      line: { width: 0 },
    }))
    .filter(({ path }) => path);
}
