// The first screen's comparison when the halves are coupled. Its axes and its theory stay while the run's averages restart.
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Spectra } from '../../analysis/spectra';
import { PAIR_INDICES, PAIRS, type Pair } from '../../model/species';
import { logSpace } from '../../numerics/arrays';
import { SYSTEMS } from '../../theory/systems';
import type { Line, LineFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { LOOKS } from '../results/runs';
import { useLive, useLiveRun } from '../state/live';
import { useSettings, useTheorySettings } from '../state/settings';
import { giveWay, useTheory, type Theory } from '../state/theory';
import { subscripted, SYSTEM_LOOKS } from '../theory/labels';
import { measuredDecay, nearestShell } from './shape-figures';
import { ShellSelect } from './ShapePanels';

const TIMES = logSpace(0.03, 2000, 80);

function useTheoryDecays(pair: Pair, q: number): Line[] | undefined {
  const settings = useTheorySettings();
  const ask = useCallback(
    async (theory: Theory) => {
      await giveWay();
      const request = { quantity: 'decay', pair, k: q, omega: 0, x: [0].concat(TIMES) } as const;
      const curves = await theory.curves(
        request,
        SYSTEMS.map((system) => ({ settings, system })),
      );
      return curves.map(([start, ...rest], n) => ({
        ...SYSTEM_LOOKS[SYSTEMS[n]],
        bold: true,
        x: TIMES,
        y: rest.map((value) => value / start),
      }));
    },
    [settings, pair, q],
  );
  return useTheory(ask);
}

export function LiveDecay(): ReactNode {
  useLiveRun('spectra');
  const { pair: chosen, k } = useSettings('pair', 'k');
  // A cross term needs a long run to rise above its noise, so its first species stands in.
  const pair = PAIRS[PAIR_INDICES[chosen][0]];
  const spectra = useLive((live) => live.spectra);
  const [latest, setLatest] = useState<Spectra>();
  if (spectra && spectra !== latest) setLatest(spectra);
  const q = latest ? latest.shells[nearestShell(latest, k)].q : k;
  const theory = useTheoryDecays(pair, q);
  const figure = useMemo(
    (): LineFigure | undefined =>
      theory && {
        kind: 'lines',
        x: { title: 't', scale: 'log', range: [TIMES[0], TIMES.at(-1)!] },
        y: { title: `${subscripted('F', pair)}(q,t) / S(q)`, scale: 'linear', range: [-0.15, 1.08] },
        lines: [
          ...theory,
          spectra
            ? measuredDecay({ look: LOOKS.simulation, spectra }, pair, q)
            : { ...LOOKS.simulation, x: [], y: [] },
        ],
      },
    [theory, spectra, pair, q],
  );
  return (
    <PlotPanel
      title="Decay in time"
      tools={latest && <ShellSelect spectra={latest} />}
      figure={figure}
      caption="How long a density wave lasts. Nothing is fitted, and the two need not agree."
    />
  );
}
