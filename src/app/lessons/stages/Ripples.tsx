import { useCallback, useMemo, type ReactNode } from 'react';
import { linearSpace } from '../../../numerics/arrays';
import type { Settings } from '../../../settings/settings';
import type { Film } from '../../../theory/patch/layout';
import type { Variant } from '../../../theory/systems';
import { decayFigure } from '../../patch/looks';
import PatchPanel from '../../patch/PatchPanel';
import type { LineFigure } from '../../plots/figure';
import { useSetting } from '../../state/settings';
import { useTheory, type Theory } from '../../state/theory';
import { BEFORE, lessonFigure, NOW, peakFrequencies, RIPPLE_LEFT, type Peak } from '../figures';
import { useFieldDecay } from '../use-decays';
import { useStart } from '../use-start';
import { PeakPanel } from './PeakPanel';

/** How far the plots reach in ω and in time, for a start at k = 1. Rates go as k². */
const REACH = 6;

function freeAt(settings: Settings): Variant {
  return { settings, system: 'bare' };
}

function usePeak(start: Settings, k: number): Peak | undefined {
  return useTheory(
    useCallback(
      async (theory: Theory): Promise<Peak> => {
        const omega = peakFrequencies(REACH * start.k ** 2);
        const request = { pair: start.pair, k, omega: 0 };
        const [spectrum] = await theory.curves({ ...request, quantity: 'frequencyCut', x: omega }, [
          freeAt(start),
        ]);
        const [[halfWidth]] = await theory.curves({ ...request, quantity: 'width', x: [k] }, [freeAt(start)]);
        const model = `Free diffusion. “Before” is at k = ${start.k}`;
        return {
          omega,
          spectrum,
          halfWidth,
          facts: { cut: { symbol: 'k', value: k }, pair: start.pair, model },
        };
      },
      [start, k],
    ),
  );
}

export function Ripples(): ReactNode {
  const start = useStart('spectrum');
  const free = useMemo(() => freeAt(start), [start]);
  const times = useMemo(() => linearSpace(0, REACH / start.k ** 2, 200), [start]);
  const k = useSetting('k');
  const isMoved = k !== start.k;
  const [peak, firstPeak] = [usePeak(start, k), usePeak(start, start.k)];
  const firstDecay = useFieldDecay(isMoved ? free : undefined, start.pair, start.k, times);
  const figureOf = useCallback(
    (film: Film): LineFigure => {
      const { x, y, lines, facts } = decayFigure(film);
      return lessonFigure(
        { ...x, title: 'Time' },
        { ...y, title: RIPPLE_LEFT.title },
        [...(firstDecay ? [{ ...BEFORE, x: times, y: firstDecay }] : []), { ...lines[0], ...NOW }],
        facts,
      );
    },
    [firstDecay, times],
  );
  return (
    <div className="grid side-by-side">
      <PatchPanel
        hasSlider={false}
        figureOf={figureOf}
        caption="The shades show the density. One ripple is raised and let go, again and again. The dot follows it, and the smooth line is the average of many."
      />
      <PeakPanel now={peak} before={isMoved ? firstPeak : undefined} />
    </div>
  );
}
