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
import { useIsFirstLookOver } from '../state/first-look';
import { useSettingsStore } from '../state/settings';
import type { Figure } from './figure';
import { lookOf } from './plotly-axes';
import type { Plotter } from './plotter';
import { summarise } from './summary';
import { SurfaceSketch } from './SurfaceSketch';
import { useSize } from './use-size';

/** Draws the newest figure it has been given. Give it a new `key` when the figure's kind changes. */
export function Plot({ figure }: { figure: Figure }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [plotter, setPlotter] = useState<Plotter>();
  const [submit] = useState(latestOnly);
  const [failure, setFailure] = useState<string>();
  const [isDrawn, setIsDrawn] = useState(false);
  const mayLoad = useIsFirstLookOver();
  const theme = useTheme();
  const dragging = useSettingsStore((state) => state.dragging);
  const size = useSize(element);
  const isSurface = figure.kind === 'surface';
  const described = useDeferredValue(figure);
  const summary = useMemo(() => summarise(described), [described]);

  useEffect(() => {
    if (!mayLoad) return;
    // Asked for now, the 3D traces load beside the rest of plotly. The plotter reports a failure.
    if (isSurface) import('./plotly-surface').catch(() => undefined);
    const target = element.current!;
    const created = import('./plotter').then(({ Plotter }) => new Plotter(target));
    created.then(setPlotter, (error: unknown) => setFailure(messageOf(error)));
    return () =>
      void created.then(
        (own) => own.close(),
        () => undefined,
      );
  }, [mayLoad, isSurface]);

  // An ordinary effect would wait for a frame to be painted first.
  useLayoutEffect(() => {
    if (!plotter || !size) return;
    submit(() =>
      plotter
        .draw(figure, lookOf(element.current!, theme, size), dragging)
        .then(() => setIsDrawn(true))
        .catch((error: unknown) => setFailure(messageOf(error))),
    );
  }, [plotter, submit, figure, theme, dragging, size]);

  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- plotly draws into this element */}
      <div ref={element} className="plot" role="img" aria-label={summary} />
      {figure.kind === 'surface' && !failure && (
        <SurfaceSketch figure={figure} size={size} isReplaced={isDrawn} />
      )}
      {failure && <p className="placeholder">This plot could not be drawn: {failure}</p>}
    </>
  );
}
