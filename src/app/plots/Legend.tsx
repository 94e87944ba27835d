import type { ReactNode } from 'react';
import { Markup } from '../controls/Markup';
import { useTheme } from '../browser/appearance';
import { isCurve, type Line } from './figure';
import type { LegendEntry } from './legend-entries';
import { PALETTES, resolveColour } from './palette';

const DASHES = { solid: undefined, dashed: '6 3', dotted: '2 2.5' };

function Key({ style = 'solid', colour }: { style: Line['style']; colour: string }): ReactNode {
  const isLine = isCurve(style);
  return (
    <svg viewBox={isLine ? '0 0 16 10' : '3 0 10 10'} aria-hidden="true" stroke={colour}>
      {isLine ? (
        <path d="M0 5h16" strokeWidth="2" strokeDasharray={DASHES[style]} />
      ) : style === 'bound' ? (
        <path d="M4.5 2.5h7L8 8z" fill="none" />
      ) : (
        <circle cx="8" cy="5" r="3" fill={style === 'hollow' ? 'none' : colour} />
      )}
    </svg>
  );
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactNode {
  const palette = PALETTES[useTheme()];
  return (
    <ul className="legend">
      {entries.map(({ name, colour, style }, n) => (
        <li key={n}>
          <Key style={style} colour={resolveColour(colour, palette)} />
          <span>
            <Markup text={name} />
          </span>
        </li>
      ))}
    </ul>
  );
}
