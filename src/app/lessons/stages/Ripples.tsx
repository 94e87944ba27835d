import { useCallback, type ReactNode } from 'react';
import { linearSpace } from '../../../numerics/arrays';
import type { Film } from '../../../theory/patch/layout';
import type { Variant } from '../../../theory/systems';
import { decayFigure } from '../../patch/looks';
import PatchPanel from '../../patch/PatchPanel';
import type { LineFigure } from '../../plots/figure';
import { useSetting } from '../../state/settings';
import { useTheory, type Theory } from '../../state/theory';
import { BEFORE, lessonFigure, NOW, peakFrequencies, RIPPLE_LEFT, type Peak } from '../figures';
import { useFieldDecay } from '../use-decays';
import { lessonStart } from '../visit';
import { PeakPanel } from './PeakPanel';

const START = lessonStart('spectrum');
const FREE: Variant = { settings: START, system: 'bare' };
const OMEGA = peakFrequencies(6);
const TIMES = linearSpace(0, 6, 200);

function usePeak(k: number): Peak | undefined {
  return useTheory(
    useCallback(
      async (theory: Theory): Promise<Peak> => {
        const request = { pair: START.pair, k, omega: 0 };
        const [spectrum] = await theory.curves({ ...request, quantity: 'frequencyCut', x: OMEGA }, [FREE]);
        const [[halfWidth]] = await theory.curves({ ...request, quantity: 'width', x: [k] }, [FREE]);
        const model = `Free diffusion. “Before” is at k = ${START.k}`;
        return {
          omega: OMEGA,
          spectrum,
          halfWidth,
          facts: { cut: { symbol: 'k', value: k }, pair: START.pair, model },
        };
      },
      [k],
    ),
  );
}

export function Ripples(): ReactNode {
  const k = useSetting('k');
  const isMoved = k !== START.k;
  const [peak, firstPeak] = [usePeak(k), usePeak(START.k)];
  const firstDecay = useFieldDecay(isMoved ? FREE : undefined, START.pair, START.k, TIMES);
  const figureOf = useCallback(
    (film: Film): LineFigure => {
      const { x, y, lines, facts } = decayFigure(film);
      return lessonFigure(
        { ...x, title: 'Time' },
        { ...y, title: RIPPLE_LEFT.title },
        [...(firstDecay ? [{ ...BEFORE, x: TIMES, y: firstDecay }] : []), { ...lines[0], ...NOW }],
        facts,
      );
    },
    [firstDecay],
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
