import { useCallback, useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import type { Blend } from '../../model/contrast';
import { fromPin } from '../../settings/pin';
import type { CurveRequest, Quantity } from '../../theory/curves';
import { SYSTEMS, type Variant } from '../../theory/systems';
import type { Facts } from '../plots/facts';
import type { Axis, Line, LineFigure } from '../plots/figure';
import type { PanelProps } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { useSetting, useSettings, useTheorySettings } from '../state/settings';
import { useSummary } from '../state/summary';
import { useTheory, type Theory } from '../state/theory';
import { GRIDS } from './grids';
import { spectrumScale, subscripted, SYSTEM_LOOKS, toPlotBands } from './labels';

export type LabelledVariant = Variant & Pick<Line, 'name' | 'colour' | 'style'>;

const QUANTITIES: Record<
  Quantity,
  {
    grid: 'k' | 'omega' | 'time';
    symbol: string;
    of: string;
    title(request: CurveRequest): string;
    caption: string;
  }
> = {
  frequencyCut: {
    grid: 'omega',
    symbol: 'S',
    of: '(k,ω)',
    title: ({ k }) => `Cut at k = ${formatNumber(k)}`,
    caption: 'Interactions lower and widen the peak; the far tail is always the bare one.',
  },
  waveNumberCut: {
    grid: 'k',
    symbol: 'S',
    of: '(k,ω)',
    title: ({ omega }) => `Cut at ω = ${formatNumber(omega)}`,
    caption: 'Which wavelengths fluctuate most at this frequency.',
  },
  decay: {
    grid: 'time',
    symbol: 'F',
    of: '(k,t)',
    title: ({ k }) => `Decay at k = ${formatNumber(k)}`,
    caption: 'How much of a density wave is left after a time t.',
  },
  static: {
    grid: 'k',
    symbol: 'S',
    of: '(k)',
    title: () => 'Static structure factor',
    caption: 'The size of fluctuations at one instant. Repulsion suppresses them.',
  },
  width: {
    grid: 'k',
    symbol: 'Δω',
    of: '',
    title: () => 'Half-width',
    caption: 'Where S(k,ω) has halved. Free diffusion gives k².',
  },
};

export const PIN_LOOK = { name: 'Pinned', colour: 'orange', style: 'dashed' } as const;

/** Bare, repulsion only and cross-linked, and the pinned state if there is one. */
export function useSystemVariants(): LabelledVariant[] {
  const settings = useTheorySettings();
  const pin = useSetting('pin');
  return useMemo(() => {
    const pinned = fromPin(pin);
    const variants: LabelledVariant[] = SYSTEMS.map((system) => ({
      settings,
      system,
      ...SYSTEM_LOOKS[system],
    }));
    return pinned ? [...variants, { settings: pinned, system: 'linked', ...PIN_LOOK }] : variants;
  }, [settings, pin]);
}

/** A pinned state or an overlay may have another model than the settings. */
function modelFacts(variants: LabelledVariant[]): Facts {
  if (new Set(variants.map(({ settings }) => settings.model)).size === 1) return { hasTheory: true };
  const models = variants.map(({ name, settings }) => `${name}: ${settings.model} model`);
  return { model: `Field theory (${models.join(', ')})` };
}

function curveFigure(
  request: CurveRequest,
  curves: (LabelledVariant & { y: number[] })[],
  linear: boolean,
): LineFigure {
  const { quantity, pair, blend, k, omega, x } = request;
  const { grid, symbol, of } = QUANTITIES[quantity];
  const title = (blend ? 'I' : subscripted(symbol, pair)) + of;
  const largest = Math.max(...curves.flatMap(({ y }) => y.filter(Number.isFinite)));
  const y: Axis = {
    title,
    scale:
      quantity === 'width' && !linear ? 'log' : spectrumScale(blend ? 'AA' : pair, linear ? 'linear' : 'log'),
    include: linear ? [0] : [],
  };
  // An exponential falls for ever; seven decades show all there is to see.
  const visible = (value: number): number =>
    quantity === 'decay' && y.scale === 'log' && value < 1e-7 * largest ? NaN : value;
  return {
    kind: 'lines',
    x: {
      title: { k: 'k', omega: 'ω', time: 't' }[grid],
      scale: linear ? 'linear' : 'log',
      range: [x[0], x.at(-1)!],
    },
    y,
    lines: curves.map(({ name, colour, style, y: values }) => ({
      name,
      colour,
      style,
      x,
      y: values.map(visible),
    })),
    facts: {
      cut:
        grid !== 'k'
          ? { symbol: 'k', value: k }
          : quantity === 'waveNumberCut'
            ? { symbol: 'ω', value: omega }
            : undefined,
      pair: blend ? 'contrast' : pair,
      ...modelFacts(curves),
      convention: 'theory',
    },
  };
}

interface Props extends Pick<PanelProps, 'caption' | 'className'> {
  quantity: Quantity;
  /** Must be memoised. */
  variants: LabelledVariant[];
  /** Shown in place of the chosen pair. Must be memoised. */
  blend?: Blend;
}

/** One quantity for several variants of the theory. */
export function CurvePanel({ quantity, variants, blend, caption, className }: Props): ReactNode {
  const { pair, k, omega, axes } = useSettings('pair', 'k', 'omega', 'axes');
  const { grid, title } = QUANTITIES[quantity];
  const bands = useSummary((summary) => summary.solution?.bands);
  const request = useMemo(
    () => ({ quantity, pair, blend, k, omega, x: GRIDS[axes][grid] }),
    [quantity, pair, blend, k, omega, axes, grid],
  );
  const ask = useCallback(
    async (theory: Theory) => {
      const curves = await theory.curves(request, variants);
      return curveFigure(
        request,
        variants.map((variant, n) => ({ ...variant, y: curves[n] })),
        axes === 'linear',
      );
    },
    [request, variants, axes],
  );
  const lines = useTheory(ask);
  const figure = useMemo(
    () => lines && { ...lines, bands: lines.x.title === 'k' ? toPlotBands(bands) : [] },
    [lines, bands],
  );
  return (
    <PlotPanel
      className={className}
      title={title(request)}
      figure={figure}
      caption={`${caption ?? QUANTITIES[quantity].caption} Paper’s units.`}
    />
  );
}
