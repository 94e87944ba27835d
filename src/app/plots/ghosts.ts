import type { Ghost } from '../state/ghost';
import { isCurve, type Figure, type Line } from './figure';

function coincide(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let n = 0; n < a.length; n++) if (!Object.is(a[n], b[n])) return false;
  return true;
}

export function asGhost(line: Line): Line {
  return { ...line, name: `${line.name}, before`, error: undefined, ghost: true, unlisted: true };
}

/** A figure with the parts of an earlier one that have moved since, drawn faintly. */
export function withGhost(figure: Figure, ghost: Ghost<Figure> | undefined): Figure {
  if (!ghost || figure.x.isHistory) return figure;
  const before = ghost.value;
  if (before.x.title !== figure.x.title || before.y.title !== figure.y.title) return figure;
  if (figure.kind === 'lines') {
    if (before.kind !== 'lines' || figure.ghostless) return figure;
    const moved = before.lines.filter(
      (line) =>
        (isCurve(line.style ?? 'solid') || ghost.movedRun) &&
        !figure.lines.some(({ y }) => coincide(y, line.y)),
    );
    if (moved.length === 0) return figure;
    return { ...figure, lines: [...moved.map(asGhost), ...figure.lines] };
  }
  if (before.kind === 'lines' || !figure.keepsGhost || coincide(before.z.values, figure.z.values))
    return figure;
  return { ...figure, ghost: before.z.values };
}

export function hasGhost(figure: Figure): boolean {
  return figure.kind === 'lines' ? figure.lines.some((line) => line.ghost) : figure.ghost !== undefined;
}
