import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Choice } from '../controls/Choice';
import { Markup } from '../controls/Markup';
import { BODIES } from '../gallery/bodies';
import { CAPTIONS } from '../gallery/captions';
import { headingOf } from '../gallery/contents';
import { FigureIndex } from '../gallery/FigureIndex';
import { changeSettings, useSetting } from '../state/settings';

/** Keeps each equation on one line. */
function unbroken(text: string): string {
  return text.replaceAll(' = ', '\u00a0=\u00a0');
}

export default function GalleryView(): ReactNode {
  const figure = useSetting('figure');
  const { text, differs, source, live, hasMaps } = CAPTIONS[figure];
  return (
    <div className="gallery">
      <FigureIndex current={figure} />
      <article key={figure} className="paper-figure">
        <div className="toolbar spread">
          <h2>{headingOf(figure)}</h2>
          {hasMaps && <Choice name="figureMaps" />}
        </div>
        <div className="figure-body">{BODIES[figure]}</div>
        <div className="figure-caption">
          <p>
            <Markup text={unbroken(text)} />
          </p>
          {differs && (
            <p>
              <strong>How ours differs.</strong> <Markup text={unbroken(differs)} />
            </p>
          )}
          <p className="note">{source}</p>
          <div className="tools chrome">
            <Button onClick={() => changeSettings(live.values)}>
              <span>
                <Markup text={live.label} />
              </span>
            </Button>
          </div>
          <p className="note">
            Numbered as in du Toit, Müller-Nedebock and Pellicane,{' '}
            <a href="https://arxiv.org/abs/2511.13241" target="_blank" rel="noreferrer">
              arXiv:2511.13241
            </a>
            .
          </p>
        </div>
      </article>
    </div>
  );
}
