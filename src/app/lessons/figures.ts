// The lessons' plots. Each has plain axes, and sets what is shown now against the lesson's start.
import { throughWindow, type Spectra } from '../../analysis/spectra';
import { formatNumber } from '../../base/decimal';
import { linearSpace } from '../../numerics/arrays';
import type { HistoryEntry } from '../../workflows/run/run';
import { measuredDecay, type Look } from '../compare/shape-figures';
import type { Facts } from '../plots/facts';
import type { Axis, Line, LineFigure } from '../plots/figure';

export const NOW: Look = { name: 'Now', colour: 'purple' };
export const BEFORE: Look = { name: 'Before', colour: 'grey', style: 'dashed' };

export const RIPPLE_LEFT: Axis = { title: 'Ripple left', scale: 'linear', range: [-0.1, 1.08] };

/** The lesson's start takes the place of the usual ghost, which a second move of a slider would replace. */
export function lessonFigure(x: Axis, y: Axis, lines: Line[], facts?: Facts): LineFigure {
  return { kind: 'lines', x, y, lines, facts, ghostless: true };
}

/** What an export says of a ripple of the A chains. */
export function rippleFacts(q: number, spectra?: Spectra): Facts {
  return {
    cut: { symbol: 'q', value: q },
    pair: 'AA',
    normalisation: 'Each curve is divided by its own S(q)',
    convention: spectra?.convention,
  };
}

/** The A chains' F(q,t)/S(q), without error bars. */
export function rippleLine(spectra: Spectra, q: number, look: Look): Line {
  return { ...measuredDecay({ look, spectra }, 'AA', q), error: undefined };
}

export interface Peak {
  /** From 0 up. */
  omega: number[];
  spectrum: number[];
  halfWidth: number;
  facts?: Facts;
}

/** Frequencies from 0, closest together where a narrow peak needs them. */
export function peakFrequencies(highest: number): number[] {
  return linearSpace(0, 1, 100).map((place) => highest * place ** 2);
}

function peakLines({ omega, spectrum, halfWidth }: Peak, look: Look): Line[] {
  const half = spectrum[0] / 2;
  const marker = { name: `${look.name}, half-width`, colour: look.colour, unlisted: true };
  return [
    {
      ...look,
      name: `${look.name}: half-width ${formatNumber(halfWidth, 2)}`,
      x: [...omega.map((value) => -value).toReversed(), ...omega],
      y: [...spectrum.toReversed(), ...spectrum],
    },
    { ...marker, bold: true, x: [0, halfWidth], y: [half, half] },
    { ...marker, style: 'hollow', x: [halfWidth], y: [half] },
  ];
}

/** Peaks on linear axes, each with a bar from its middle to where it has halved. */
export function peakFigure(now: Peak, before?: Peak): LineFigure {
  const highest = now.omega.at(-1)!;
  return lessonFigure(
    { title: 'Frequency ω', scale: 'linear', range: [-highest, highest] },
    { title: 'S(k,ω)', scale: 'linear', include: [0], returns: true },
    [...(before ? peakLines(before, BEFORE) : []), ...peakLines(now, NOW)],
    { ...now.facts, key: 'Each bar is a half-width' },
  );
}

/** Of linkers that join A to B. Each counts on both of its chains. */
export function bridgesPerChain({ linkers }: Pick<HistoryEntry, 'linkers'>, chains: number): number {
  return (2 * linkers.AB) / chains;
}

/** `gelledAt` is the bridges on each chain when the gel first formed. */
export function clusterFigure(history: HistoryEntry[], chains: number, gelledAt?: number): LineFigure {
  const x = history.map((entry) => bridgesPerChain(entry, chains));
  const y = history.map(({ largestCluster }) => 100 * largestCluster);
  return {
    ...lessonFigure(
      { title: 'Bridges on the average chain', scale: 'linear', range: [-0.2, 10] },
      { title: 'Its share of the chains (%)', scale: 'linear', range: [0, 108] },
      [{ name: 'Simulation', colour: 'purple', style: 'points', x, y }],
    ),
    bands:
      gelledAt === undefined
        ? []
        : [{ from: gelledAt, to: gelledAt, label: `first a gel at ${formatNumber(gelledAt, 2)}` }],
  };
}

/** S(k) of all the chains' beads, in each shell, for as many of A as of B. */
export function unevenness({ shells }: Spectra): number[] {
  return shells.map(({ pairs: { AA, BB, AB } }) => (AA.F.value[0] + BB.F.value[0]) / 2 + AB.F.value[0]);
}

export function unevennessFigure(now?: Spectra, before?: Spectra): LineFigure {
  const line = (spectra: Spectra | undefined, look: Look): Line[] =>
    spectra ? [{ ...look, x: spectra.shells.map(({ q }) => q), y: unevenness(spectra) }] : [];
  return lessonFigure(
    { title: 'Wave number k', scale: 'linear', range: [0, 1.5] },
    { title: 'Ripple strength S(k)', scale: 'linear', include: [0, 50] },
    [...line(before, BEFORE), ...line(now, NOW)],
    { normalisation: 'The beads of A and B together, per bead' },
  );
}

/** The longest ripple of the A chains, as far as the window reaches. */
export function windowFigure(spectra: Spectra): LineFigure {
  const [{ q, window }] = spectra.shells;
  const end = Math.max(25, 1.25 * window);
  const line = rippleLine(spectra, q, { ...NOW, name: 'Simulation' });
  return {
    ...lessonFigure(
      { title: 'Time', scale: 'linear', range: [0, end] },
      RIPPLE_LEFT,
      [line],
      rippleFacts(q, spectra),
    ),
    bands: [{ from: window, to: end, label: 'not seen' }],
  };
}

/** That ripple's spectrum over its S(k), on a finer grid than the run's own. */
export function measuredPeak(spectra: Spectra): Peak {
  const [{ q, window, pairs }] = spectra.shells;
  const { F, amplitude, halfWidth } = pairs.AA;
  const omega = peakFrequencies(1);
  const { spectrum } = throughWindow({ ...spectra, omega }, window)(F.value);
  return {
    omega,
    spectrum: spectrum.map((value) => value / amplitude),
    halfWidth: halfWidth.value,
    facts: rippleFacts(q, spectra),
  };
}
