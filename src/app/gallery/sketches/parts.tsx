// What the sketches are drawn with.
import type { ReactNode } from 'react';
import { range } from '../../../numerics/arrays';
import { useTheme } from '../../browser/appearance';
import { Legend } from '../../plots/Legend';
import type { LegendEntry } from '../../plots/legend-entries';
import { PALETTES, resolveColour, type Colour } from '../../plots/palette';
import { Panel } from '../../plots/Panel';

export type Point = readonly [x: number, y: number];

interface Span {
  from: Point;
  to: Point;
  colour?: Colour;
}

function useColour(colour: Colour): string {
  return resolveColour(colour, PALETTES[useTheme()]);
}

export function Sketch({
  title,
  description,
  size: [width, height],
  legend,
  children,
}: {
  title: string;
  /** For those who cannot see it. */
  description: string;
  size: Point;
  legend?: LegendEntry[];
  children: ReactNode;
}): ReactNode {
  return (
    <Panel title={title}>
      {legend && <Legend entries={legend} />}
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an inline drawing follows the theme */}
      <svg className="drawing" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={description}>
        {children}
      </svg>
    </Panel>
  );
}

export function Bead({
  at,
  colour,
  radius = 9,
  hollow,
}: {
  at: Point;
  colour: Colour;
  radius?: number;
  hollow?: boolean;
}): ReactNode {
  const paint = useColour(colour);
  return (
    <circle
      cx={at[0]}
      cy={at[1]}
      r={radius}
      {...(hollow ? { fill: 'none', stroke: paint, strokeWidth: 2 } : { fill: paint })}
    />
  );
}

export function Stroke({
  from,
  to,
  colour = 'text',
  width = 1.5,
  dashed,
}: Span & { width?: number; dashed?: boolean }): ReactNode {
  return (
    <path
      d={`M${from}L${to}`}
      stroke={useColour(colour)}
      strokeWidth={width}
      strokeDasharray={dashed ? '3 4' : undefined}
    />
  );
}

/** The point at this share of the way from one end to the other, and this far to the side. */
function along({ from: [x, y], to }: Span, share: number, aside: number): Point {
  const [dx, dy] = [to[0] - x, to[1] - y];
  const side = aside / Math.hypot(dx, dy);
  return [x + share * dx - side * dy, y + share * dy + side * dx];
}

export function Arrow({ colour = 'text', ...span }: Span): ReactNode {
  const { from, to } = span;
  const neck = 1 - 8 / Math.hypot(to[0] - from[0], to[1] - from[1]);
  return (
    <path
      d={`M${from}L${to}M${along(span, neck, 4)}L${to}L${along(span, neck, -4)}`}
      fill="none"
      stroke={useColour(colour)}
      strokeWidth={1.5}
    />
  );
}

const ZIGZAGS = 8;

/** A spring with a bead at each end. */
export function Linker({ colour = 'X', radius = 5, ...span }: Span & { radius?: number }): ReactNode {
  const zigzag = range(ZIGZAGS).map((n) =>
    along(span, 0.25 + (0.5 * (n + 0.5)) / ZIGZAGS, (n % 2 ? -1 : 1) * radius),
  );
  const points = [span.from, along(span, 0.25, 0), ...zigzag, along(span, 0.75, 0), span.to];
  return (
    <>
      <polyline points={points.join(' ')} fill="none" stroke={useColour(colour)} strokeWidth={2} />
      <Bead at={span.from} colour={colour} radius={radius} />
      <Bead at={span.to} colour={colour} radius={radius} />
    </>
  );
}

export function Label({
  at,
  start,
  children,
}: {
  at: Point;
  start?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <text x={at[0]} y={at[1]} textAnchor={start ? 'start' : 'middle'}>
      {children}
    </text>
  );
}
