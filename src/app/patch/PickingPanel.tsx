import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import type { MapFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { useSetting } from '../state/settings';
import { pickOnRelease } from './pick-on-map';

interface Props extends ComponentProps<typeof PlotPanel> {
  figure: MapFigure | undefined;
  /** Whether a line marks the chosen k. */
  marksK: boolean;
  onPick(k: number): void;
}

/** A map of S(k,ω) on which a click or a tap chooses k. */
export function PickingPanel({ figure, marksK, onPick, ...panel }: Props): ReactNode {
  const k = useSetting('k');
  const marked = useMemo(
    () =>
      figure && marksK
        ? {
            ...figure,
            bands: [
              ...(figure.bands ?? []),
              { from: k, to: k, label: `k = ${formatNumber(k)}`, isChosen: true },
            ],
          }
        : figure,
    [figure, marksK, k],
  );
  return (
    <PlotPanel
      {...panel}
      figure={marked}
      onPointerDown={(press) => figure && pickOnRelease(press, figure, onPick)}
    />
  );
}
