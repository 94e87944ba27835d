import type { HistoryEntry } from '../../workflows/run/run';
import type { Axis, LineFigure } from '../plots/figure';
import { STEP_AXIS } from '../plots/step-axis';
import { having, type ShownRun } from './runs';

/** One quantity against the step, for each run. */
export function historyFigure(
  runs: ShownRun[],
  y: Axis,
  pick: (entry: HistoryEntry) => number,
): LineFigure | undefined {
  const lines = having(runs, 'history').map(({ look, value }) => ({
    ...look,
    style: 'solid' as const,
    x: value.map(({ step }) => step / 1000),
    y: value.map(pick),
  }));
  return lines.length
    ? { kind: 'lines', x: STEP_AXIS, y, lines, facts: { isOfOneReplica: true } }
    : undefined;
}
