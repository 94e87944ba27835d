import type { ReactNode } from 'react';
import { headingOf, SECTIONS } from './contents';
import { FigureLink } from './FigureLink';

/** Every figure by its number alone, for the Presets dialog. */
export function FigureNumbers({ onOpen }: { onOpen(): void }): ReactNode {
  return (
    <section>
      <h3>The paper’s figures, by number</h3>
      <div className="figure-numbers">
        {SECTIONS.map(({ title, figures }) => (
          <div key={title}>
            <span className="note">{title}</span>
            {figures.map((figure) => (
              <FigureLink
                key={figure}
                figure={figure}
                aria-label={headingOf(figure)}
                title={headingOf(figure)}
                onOpen={onOpen}
              >
                {figure}
              </FigureLink>
            ))}
          </div>
        ))}
      </div>
    </section>
  );
}
