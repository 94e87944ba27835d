import { useMemo, type ReactNode } from 'react';
import { LENGTH_BINS } from '../../analysis/linker-lengths';
import { meanLength, springShape, type LinkerShape } from '../../model/linker-length';
import { hasDrivenMotors } from '../../settings/activity';
import { linkerTemperature } from '../../settings/mixture';
import type { LineFigure } from '../plots/figure';
import { PlotPanel } from '../plots/PlotPanel';
import { LOOKS } from '../results/runs';
import { useLive } from '../state/live';
import { useSettings, useSettingsStore } from '../state/settings';

/** Linkers longer than this share of the box, on average, often find a shorter way through its walls. */
const LONGEST = 0.3;

/** Both are divided by the law's peak, so that the axes hold still. */
function lengthsFigure({ lengths, chances }: LinkerShape, density: number[] = []): LineFigure {
  const top = Math.max(...chances);
  const peak = top / Math.log(lengths[1] / lengths[0]);
  return {
    kind: 'lines',
    x: { title: 'Length r (σ)', scale: 'log', range: [0.5, 40] },
    y: { title: 'Per ln r (peak = 1)', scale: 'linear', range: [0, 1.3] },
    lines: [
      {
        name: 'Spring at kT = λ/2γ',
        colour: 'orange',
        bold: true,
        x: lengths,
        y: chances.map((chance) => chance / top),
      },
      {
        ...LOOKS.simulation,
        x: LENGTH_BINS.slice(0, density.length),
        y: density.map((value) => value / peak || NaN),
      },
    ],
    facts: {
      model: 'Boltzmann’s law for a free linker',
      normalisation: 'Both are divided by the law’s peak',
    },
  };
}

export function LinkerLengths(): ReactNode {
  const { kappa, lambda, gamma, box } = useSettings('kappa', 'lambda', 'gamma', 'box');
  const isPulled = useSettingsStore(({ settings }) => hasDrivenMotors(settings));
  const density = useLive((live) => live.status?.lately?.lengthDensity);
  const shape = useMemo(
    () => springShape(kappa, linkerTemperature({ lambda, gamma })),
    [kappa, lambda, gamma],
  );
  const figure = useMemo(() => lengthsFigure(shape, density), [shape, density]);
  return (
    <PlotPanel
      title="Linker length"
      figure={figure}
      caption={
        meanLength(shape) > LONGEST * box
          ? 'These linkers would be too long for the box, whose walls cut them short.'
          : isPulled
            ? 'Motors stretch their linkers. The line is Boltzmann’s law for a free one.'
            : 'Softer or hotter linkers are longer. The line is Boltzmann’s law for a free one.'
      }
    />
  );
}
