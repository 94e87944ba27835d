import type { Figure, Line } from './figure';

export type LegendEntry = Pick<Line, 'name' | 'colour' | 'style'> & { opacity?: number };

/** The regions of a map are pale, so that its outline stands out. */
export const CATEGORY_OPACITY = 0.45;

export function legendEntries(figure: Figure): LegendEntry[] {
  if (figure.kind === 'lines')
    return figure.lines
      .filter(({ unlisted }) => !unlisted)
      .map(({ name, colour, style }) => ({ name, colour, style }));
  const { categories = [], point } = figure;
  const regions = categories.map((entry): LegendEntry => ({
    ...entry,
    style: 'points',
    opacity: CATEGORY_OPACITY,
  }));
  return point ? [...regions, { name: point.name, colour: 'ink', style: 'points' }] : regions;
}
