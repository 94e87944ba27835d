import { useMemo, type ReactNode } from 'react';
import { isCrossPair } from '../../model/species';
import type { Curve } from '../../workflows/compare/comparison';
import { ChainLimits, describeChainModel } from '../compare/ChainNote';
import type { Surfaces } from '../../workers/theory-api';
import { Choice, shownChoice } from '../controls/Choice';
import { PairSelect } from '../controls/PairSelect';
import type { MapFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { useFirstLookWaitsIf } from '../state/first-look';
import { useSettings } from '../state/settings';
import { TheoryNotes } from './TheoryNotes';
import { surfaceFigure } from './surface-figure';
import { useSurfaces } from './use-surfaces';

const CAPTION =
  'How strongly density fluctuates at each wave number k and frequency ω, in the paper’s units. Linking raises the plateau; repulsion lowers it.';
const DISPLAYS = ['surface', 'heatmap'] as const;
/** The height that the axis always reaches, so that it holds still while the peak moves below. */
const HEIGHTS = { same: 1.9, cross: 1.2 };
/** With no repulsion to cap it, a peak moves by decades. */
const LOG_RANGES: Partial<Record<Curve, [number, number]>> = { bare: [1e-2, 1e9], chains: [1e-3, 1e5] };

/** Interactions cap the peak near 1/v, and linking changes it by tens of per cent, which only a linear height shows. */
function peakFigure(surfaces: Surfaces, kind: MapFigure['kind']): MapFigure {
  const { pairs, system } = surfaces.request;
  const figure = surfaceFigure(surfaces, pairs[0], kind, 'chosen');
  const isCross = isCrossPair(pairs[0]);
  const height = HEIGHTS[isCross ? 'cross' : 'same'];
  // At the edge of a collapsed band there is no peak to reach.
  const diverges = surfaces.bands.some(({ mask }) => mask === 'collapsed');
  const z: MapFigure['z'] = LOG_RANGES[system]
    ? { ...figure.z, range: figure.z.scale === 'log' ? LOG_RANGES[system] : undefined }
    : {
        ...figure.z,
        scale: 'linear',
        include: [0, height],
        returns: true,
        range: diverges ? [isCross ? -height : 0, height] : undefined,
      };
  return { ...figure, z, keepsGhost: true };
}

/** The theory at a glance: one spectrum over all k and ω. */
export function SurfacePanel({ className }: { className?: string }): ReactNode {
  const { pair, system, display } = useSettings('pair', 'system', 'display');
  const kind = shownChoice(display, DISPLAYS);
  const surfaces = useSurfaces(pair, system);
  const chain = surfaces?.request.chain;
  const figure = useMemo(() => surfaces && peakFigure(surfaces, kind), [surfaces, kind]);
  useFirstLookWaitsIf(!figure);
  return (
    <PlotPanel
      className={`noted ${className ?? ''}`}
      title="Theory"
      tools={
        <>
          <Choice name="system" look="select" only={[...new Set(['linked', 'chains', system] as const)]} />
          <PairSelect />
          <Choice name="display" only={DISPLAYS} look="select" />
        </>
      }
      figure={figure}
      caption={chain ? describeChainModel(chain) : CAPTION}
    >
      {system === 'linked' && <TheoryNotes />}
      {chain && <ChainLimits chain={chain} pair={pair} />}
    </PlotPanel>
  );
}
