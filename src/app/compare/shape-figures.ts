// Measured curves and the theory's on common axes, each divided by its own static amplitude.
import type { Series, ShellSpectra, Spectra } from '../../analysis/spectra';
import { indexOfNearest } from '../../numerics/arrays';
import { isCrossPair, type Pair } from '../../model/species';
import type { TheoryShapes } from '../../workflows/compare/comparison';
import { SYSTEMS } from '../../theory/systems';
import type { Line, LineFigure } from '../plots/figure';
import { normaliser, subscripted, SYSTEM_LOOKS } from '../theory/labels';

export type Look = Pick<Line, 'name' | 'colour' | 'style'>;

export interface Dataset {
  look: Look;
  spectra: Spectra;
}

export function nearestShell(spectra: Spectra, q: number): number {
  return indexOfNearest(
    spectra.shells.map((shell) => Math.log(shell.q)),
    Math.log(q),
  );
}

/** The first entry, at zero, has no place on a logarithmic axis. */
function normalised(
  x: number[],
  { value, normalisedError }: Series,
  amplitude: number,
): Pick<Line, 'x' | 'y' | 'error'> {
  return { x: x.slice(1), y: value.slice(1).map((y) => y / amplitude), error: normalisedError.slice(1) };
}

/** On a logarithmic axis, points that are smaller than their error bars would be only noise. */
export function aboveNoise<T extends Pick<Line, 'y' | 'error'>>(line: T): T {
  return { ...line, y: line.y.map((value, n) => (Math.abs(value) < (line.error?.[n] ?? 0) ? NaN : value)) };
}

function theoryLines(shapes: TheoryShapes | undefined, x: number[], curve: 'decay' | 'lineShape'): Line[] {
  return SYSTEMS.flatMap((system) => {
    const shape = shapes?.[system];
    return shape ? [{ ...SYSTEM_LOOKS[system], x: x.slice(1), y: shape[curve].slice(1) }] : [];
  });
}

function shellOf({ spectra }: Dataset, q: number): ShellSpectra {
  return spectra.shells[nearestShell(spectra, q)];
}

/** `shapes` belongs to the first dataset's shell nearest q. */
export function lineShapeFigure(
  datasets: Dataset[],
  pair: Pair,
  q: number,
  shapes?: TheoryShapes,
): LineFigure {
  const measured = datasets.map((dataset): Line => {
    const { S, amplitude } = shellOf(dataset, q).pairs[pair];
    return aboveNoise({ ...dataset.look, ...normalised(dataset.spectra.omega, S, amplitude) });
  });
  const lines = [...theoryLines(shapes, datasets[0].spectra.omega, 'lineShape'), ...measured];
  const peak = Math.max(...lines.flatMap((line) => line.y.filter(Number.isFinite)));
  return {
    kind: 'lines',
    x: { title: 'ω', scale: 'log' },
    y: {
      title: `${subscripted('S', pair)}(q,ω) / ${normaliser(pair, 'q')}`,
      scale: isCrossPair(pair) ? 'signed' : 'log',
    },
    // A window's zeros would otherwise stretch the axis over many empty decades.
    lines: isCrossPair(pair)
      ? lines
      : lines.map((line) => ({ ...line, y: line.y.map((y) => (y < 1e-9 * peak ? NaN : y)) })),
    bands: [{ from: 0, to: shellOf(datasets[0], q).resolution, label: 'unresolved' }],
  };
}

export function measuredDecay(dataset: Dataset, pair: Pair, q: number): Line {
  const { F, amplitude } = shellOf(dataset, q).pairs[pair];
  return { ...dataset.look, ...normalised(dataset.spectra.time, F, amplitude) };
}

export function decayFigure(datasets: Dataset[], pair: Pair, q: number, shapes?: TheoryShapes): LineFigure {
  const measured = datasets.map((dataset) => measuredDecay(dataset, pair, q));
  return {
    kind: 'lines',
    x: { title: 't', scale: 'log' },
    y: {
      title: `${subscripted('F', pair)}(q,t) / ${normaliser(pair, 'q')}`,
      scale: 'linear',
      ...(isCrossPair(pair) ? { include: [0] } : { range: [-0.15, 1.08] }),
    },
    lines: [...theoryLines(shapes, datasets[0].spectra.time, 'decay'), ...measured],
  };
}
