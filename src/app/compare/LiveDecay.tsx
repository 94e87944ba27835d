// The first screen's comparison when the halves are coupled. Its axes and its theory stay while the run's averages restart.
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Spectra } from '../../analysis/spectra';
import { PAIR_INDICES, PAIRS, type Pair } from '../../model/species';
import { logSpace } from '../../numerics/arrays';
import { hasDrivenMotors, isActive } from '../../settings/activity';
import { obstacleTo, predictsLinks, warningsFor, type ChainRequest } from '../../theory/chains/request';
import { SYSTEMS } from '../../theory/systems';
import type { Line, LineFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { LOOKS } from '../results/runs';
import { useIsFirstLookOver } from '../state/first-look';
import { useLive, useLiveRun } from '../state/live';
import { useLiveChain } from '../state/live-chain';
import { useSetting, useSettings, useTheorySettings } from '../state/settings';
import { giveWay, useTheory, type Theory } from '../state/theory';
import { subscripted, SYSTEM_LOOKS } from '../theory/labels';
import { measuredDecay, nearestShell } from './shape-figures';
import { ShellSelect } from './ShellSelect';

const TIMES = logSpace(0.03, 2000, 80);

function useTheoryDecays(pair: Pair, q: number, chain?: ChainRequest): Line[] | undefined {
  const settings = useTheorySettings();
  const ask = useCallback(
    async (theory: Theory) => {
      await giveWay();
      const systems = chain ? (['bare', 'linked'] as const) : SYSTEMS;
      const request = { quantity: 'decay', pair, k: q, omega: 0, x: [0].concat(TIMES) } as const;
      const curves = await theory.curves(
        request,
        systems.map((system) => ({ settings, system })),
      );
      const lines = curves.map(([start, ...rest], n): Line => ({
        ...SYSTEM_LOOKS[systems[n]],
        bold: true,
        x: TIMES,
        y: rest.map((value) => value / start),
      }));
      if (!chain) return lines;
      const chains = await theory.chainCurves(chain, [q], TIMES);
      return [...lines, { ...SYSTEM_LOOKS.chains, x: TIMES, y: chains[pair as 'AA' | 'BB' | 'XX'][0] }];
    },
    [settings, pair, q, chain],
  );
  // Until then there is nothing to plot it with, and the box needs the core.
  return useTheory(useIsFirstLookOver() ? ask : undefined);
}

function captionFor(chain?: ChainRequest): string {
  const subject = 'How long a wave lasts.';
  if (!chain) return `${subject} The lines are the paper’s theory.`;
  // The sentence over the first screen says what motors do to the theories.
  if (hasDrivenMotors(chain.settings)) return `${subject} The lines are the theories, with nothing fitted.`;
  if (isActive(chain.settings)) return `${subject} The chain model does not apply to a driven mixture.`;
  if (warningsFor(chain.settings).length)
    return `${subject} The chain model does not apply to this mixture, and Compare says why.`;
  const source = predictsLinks(chain.settings) ? 'theory’s' : 'counted';
  return `${subject} The chain model is a separate theory, fed the ${source} links. Nothing is fitted.`;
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
  const request = useLiveChain();
  const chain = useSetting('paperOnly') || obstacleTo(request) ? undefined : request;
  const theory = useTheoryDecays(pair, q, chain);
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
        facts: {
          cut: { symbol: 'q', value: q },
          pair,
          hasTheory: true,
          normalisation: 'Each curve is divided by its own S(q)',
          convention: spectra?.convention,
        },
      },
    [theory, spectra, pair, q],
  );
  return (
    <PlotPanel
      title="Decay in time"
      tools={latest && <ShellSelect spectra={latest} />}
      figure={figure}
      caption={captionFor(chain)}
    />
  );
}
