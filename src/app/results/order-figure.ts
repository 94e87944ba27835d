import type { LineFigure } from '../plots/figure';
import { having, type ShownRun } from './runs';
import { titled } from './units';

export function orderFigure(runs: ShownRun[]): LineFigure | undefined {
  const lines = having(runs, 'structure').map(({ look, value: { order } }) => ({
    ...look,
    x: order.radius,
    y: order.value,
  }));
  return lines.length
    ? {
        kind: 'lines',
        x: { title: titled('r', 'length', runs[0].units), scale: 'linear' },
        y: { title: 'S(r)', scale: 'linear', include: [0, 1] },
        lines,
        facts: { key: 'Alignment of bonds within r, in the latest state' },
      }
    : undefined;
}
