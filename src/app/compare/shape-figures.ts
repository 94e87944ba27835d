// Measured curves and the theory's on common axes, each divided by its own static amplitude.
import type { Series, ShellSpectra, Spectra } from '../../analysis/spectra';
import { indexOfNearest } from '../../numerics/arrays';
import type { ChainRequest } from '../../theory/chains/request';
import type { Curve, TheoryShapes } from '../../workflows/compare/comparison';
import { SYSTEMS } from '../../theory/systems';
import type { Facts } from '../plots/facts';
import type { Line, LineFigure } from '../plots/figure';
import {
  amplitudeName,
  isSigned,
  keyWithErrors,
  scaleOf,
  spectrumOf,
  symbolOf,
  weightingFacts,
  type Weighting,
} from '../results/weighting';
import { SYSTEM_LOOKS } from '../theory/labels';

export type Look = Pick<Line, 'name' | 'colour' | 'style'>;

export interface Dataset {
  look: Look;
  spectra: Spectra;
  chain?: ChainRequest;
  isTwin?: boolean;
}

export interface Shells {
  shells: readonly { q: number }[];
}

export function nearestShell(spectra: Shells, q: number): number {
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

export const THROUGH_WINDOW = 'Theory is seen through the data’s window';
export const NOISE_LEFT_OUT = 'Points smaller than their errors are left out';

/** On a logarithmic axis, points that are smaller than their error bars would be only noise. */
export function aboveNoise<T extends Pick<Line, 'y' | 'error'>>(line: T): T {
  return { ...line, y: line.y.map((value, n) => (Math.abs(value) < (line.error?.[n] ?? 0) ? NaN : value)) };
}

/** A theory's curve for the run, or for its control. */
export interface Drawn {
  look: Look;
  curve: Curve;
  run: number;
}

/** Never more than three: the paper's systems, or its answer beside the chain model's for each run. A twin has links, so it gets no curve that lacks them. */
export function curvesFor(shapes: readonly (TheoryShapes | undefined)[], datasets: Dataset[]): Drawn[] {
  const hasTwin = datasets.some(({ isTwin }) => isTwin);
  const own = (curve: Curve): Drawn => ({ look: SYSTEM_LOOKS[curve], curve, run: 0 });
  if (!shapes[0]?.chains) return hasTwin ? [own('linked')] : SYSTEMS.map(own);
  if (!shapes[1]?.chains) return [...(hasTwin ? [] : [own('bare')]), own('linked'), own('chains')];
  return [
    own('linked'),
    own('chains'),
    {
      look: { name: `Chain model, ${hasTwin ? 'passive twin' : 'control'}`, colour: 'orange' },
      curve: 'chains',
      run: 1,
    },
  ];
}

function theoryLines(datasets: Dataset[], shapes: TheoryShapes[], axis: 'time' | 'omega'): Line[] {
  return curvesFor(shapes, datasets).flatMap(({ look, curve, run }) => {
    const y = shapes[run][curve]?.[axis === 'time' ? 'decay' : 'lineShape'];
    return y ? [{ ...look, x: datasets[run].spectra[axis].slice(1), y: y.slice(1) }] : [];
  });
}

function shellOf({ spectra }: Dataset, q: number): ShellSpectra {
  return spectra.shells[nearestShell(spectra, q)];
}

/** Of curves at the shell nearest q. */
export function shellFacts(spectra: Spectra, shown: Weighting, q: number): Facts {
  return {
    cut: { symbol: 'q', value: spectra.shells[nearestShell(spectra, q)].q },
    ...weightingFacts(shown, spectra),
  };
}

/** Curves at different shells have no common q, and must name their own. */
function shapeFacts(datasets: Dataset[], shown: Weighting, q: number, hasTheory: boolean): Facts {
  return {
    ...shellFacts(datasets[0].spectra, shown, q),
    ...(new Set(datasets.map((dataset) => shellOf(dataset, q).q)).size > 1 && { cut: undefined }),
    hasTheory,
    key: keyWithErrors(shown),
    normalisation: `Each curve is divided by its own ${amplitudeName(shown)}`,
  };
}

/** `shapes` has those of each dataset's shell nearest q. */
export function lineShapeFigure(
  datasets: Dataset[],
  shown: Weighting,
  q: number,
  shapes?: TheoryShapes[],
): LineFigure {
  const measured = datasets.map((dataset): Line => {
    const { S, amplitude } = spectrumOf(shellOf(dataset, q), shown);
    return aboveNoise({ ...dataset.look, ...normalised(dataset.spectra.omega, S, amplitude) });
  });
  const lines = [...(shapes ? theoryLines(datasets, shapes, 'omega') : []), ...measured];
  const peak = Math.max(...lines.flatMap((line) => line.y.filter(Number.isFinite)));
  return {
    kind: 'lines',
    x: { title: 'ω', scale: 'log' },
    y: {
      title: `${symbolOf('S', shown)}(q,ω) / ${amplitudeName(shown)}`,
      scale: scaleOf(shown),
    },
    // A window's zeros would otherwise stretch the axis over many empty decades.
    lines: isSigned(shown)
      ? lines
      : lines.map((line) => ({ ...line, y: line.y.map((y) => (y < 1e-9 * peak ? NaN : y)) })),
    bands: [{ from: 0, to: shellOf(datasets[0], q).resolution, label: 'unresolved' }],
    facts: {
      ...shapeFacts(datasets, shown, q, shapes !== undefined),
      key: keyWithErrors(shown, shapes !== undefined && THROUGH_WINDOW, NOISE_LEFT_OUT),
    },
  };
}

export function measuredDecay(dataset: Dataset, shown: Weighting, q: number): Line {
  const { F, amplitude } = spectrumOf(shellOf(dataset, q), shown);
  return { ...dataset.look, ...normalised(dataset.spectra.time, F, amplitude) };
}

export function decayFigure(
  datasets: Dataset[],
  shown: Weighting,
  q: number,
  shapes?: TheoryShapes[],
): LineFigure {
  const measured = datasets.map((dataset) => measuredDecay(dataset, shown, q));
  return {
    kind: 'lines',
    x: { title: 't', scale: 'log' },
    y: {
      title: `${symbolOf('F', shown)}(q,t) / ${amplitudeName(shown)}`,
      scale: 'linear',
      ...(isSigned(shown) ? { include: [0] } : { range: [-0.15, 1.08] }),
    },
    lines: [...(shapes ? theoryLines(datasets, shapes, 'time') : []), ...measured],
    facts: shapeFacts(datasets, shown, q, shapes !== undefined),
  };
}
