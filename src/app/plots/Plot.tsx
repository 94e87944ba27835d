import {
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { messageOf } from '../../base/input-error';
import { latestOnly } from '../../base/latest-only';
import { useTheme } from '../browser/appearance';
import { useSettingsStore } from '../state/settings';
import type { Figure } from './figure';
import { PALETTES } from './palette';
import type { Plotter } from './plotter';
import { summarise } from './summary';
import { useSize } from './use-size';

/** Draws the newest figure it has been given. Give it a new `key` when the figure's kind changes. */
export function Plot({ figure }: { figure: Figure }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [plotter, setPlotter] = useState<Plotter>();
  const [submit] = useState(latestOnly);
  const [failure, setFailure] = useState<string>();
  const theme = useTheme();
  const dragging = useSettingsStore((state) => state.dragging);
  const size = useSize(element);
  const described = useDeferredValue(figure);
  const summary = useMemo(() => summarise(described), [described]);

  useEffect(() => {
    const target = element.current!;
    const created = import('./plotter').then(({ Plotter }) => new Plotter(target));
    created.then(setPlotter, (error: unknown) => setFailure(messageOf(error)));
    return () =>
      void created.then(
        (own) => own.close(),
        () => undefined,
      );
  }, []);

  // An ordinary effect would wait for a frame to be painted first.
  useLayoutEffect(() => {
    if (!plotter || !size) return;
    const fontSize = Math.round(0.8 * parseFloat(getComputedStyle(element.current!).fontSize));
    submit(() =>
      plotter
        .draw(figure, { palette: PALETTES[theme], fontSize, ...size }, dragging)
        .catch((error: unknown) => setFailure(messageOf(error))),
    );
  }, [plotter, submit, figure, theme, dragging, size]);

  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- plotly draws into this element */}
      <div ref={element} className="plot" role="img" aria-label={summary} />
      {failure && <p className="placeholder">This plot could not be drawn: {failure}</p>}
    </>
  );
}
