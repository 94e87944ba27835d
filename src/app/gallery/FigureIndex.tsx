import type { ReactNode } from 'react';
import { changeSettings } from '../state/settings';
import { FIGURE_NAMES, headingOf, SECTIONS, type FigureNumber } from './contents';
import { FigureLink } from './FigureLink';

/** A list beside the figure, or on a narrow screen a menu above it. */
export function FigureIndex({ current }: { current: FigureNumber }): ReactNode {
  return (
    <nav className="figure-index chrome" aria-label="The paper’s figures">
      {SECTIONS.map(({ title, figures }) => (
        <div key={title}>
          <strong className="note">{title}</strong>
          {figures.map((figure) => (
            <FigureLink key={figure} figure={figure} aria-current={figure === current ? 'page' : undefined}>
              <span>{figure}</span> {FIGURE_NAMES[figure]}
            </FigureLink>
          ))}
        </div>
      ))}
      <select
        aria-label="Figure"
        value={current}
        onChange={({ target }) => changeSettings({ figure: target.value as FigureNumber })}
      >
        {SECTIONS.map(({ title, figures }) => (
          <optgroup key={title} label={title}>
            {figures.map((figure) => (
              <option key={figure} value={figure}>
                {headingOf(figure)}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </nav>
  );
}
