import { useMemo, type ReactNode } from 'react';
import type { Series } from '../../../analysis/spectra';
import { formatNumber } from '../../../base/decimal';
import type { Curve, TheoryShape } from '../../../workflows/compare/comparison';
import { Button } from '../../controls/Button';
import { Callout } from '../../controls/Callout';
import type { Line, LineFigure } from '../../plots/figure';
import { PlotPanel } from '../../plots/PlotPanel';
import { useWeighting } from '../../results/use-weighting';
import { isSigned, keyWithErrors, spectrumOf } from '../../results/weighting';
import { changeSettings } from '../../state/settings';
import { SYSTEM_LOOKS } from '../../theory/labels';
import { aboveNoise, nearestShell, NOISE_LEFT_OUT, shellFacts } from '../shape-figures';
import { ShellSelect } from '../ShellSelect';
import type { Subject } from '../subject';
import { useShapes, type Shapes } from '../use-shapes';

const UNLINKED = [
  { system: 'bare', name: 'Theory: over bare' },
  { system: 'repulsion', name: 'Theory: over repulsion only' },
] as const;

type Reading = (shapes: Shapes) => {
  data: Pick<Series, 'value' | 'error'>;
  theory(curve: Curve): number[];
};

/** Against a passive twin there are only the data, since no theory here says what activity does. */
function ratioFigure(
  title: string,
  x: number[],
  read: Reading,
  [linked, control]: Shapes[],
  isTwin: boolean,
): LineFigure {
  const [top, bottom] = [linked, control].map(read);
  const over = (a: number[], b: number[]): number[] => x.map((_, n) => a[n] / b[n]);
  const y = over(top.data.value, bottom.data.value);
  const error = y.map(
    (ratio, n) =>
      Math.abs(ratio) *
      Math.hypot(top.data.error[n] / top.data.value[n], bottom.data.error[n] / bottom.data.value[n]),
  );
  const theory = UNLINKED.map(({ system, name }): Line => ({
    ...SYSTEM_LOOKS[system],
    name,
    x,
    y: over(top.theory('linked'), bottom.theory(system)),
  }));
  const hasChains = linked.shapes[0].chains && control.shapes[0].chains;
  const chains = hasChains
    ? [{ ...SYSTEM_LOOKS.chains, x, y: over(top.theory('chains'), bottom.theory('chains')) }]
    : [];
  return {
    kind: 'lines',
    x: { title, scale: 'log' },
    y: { title: isTwin ? 'Active / passive' : 'Linked / unlinked', scale: 'log', include: [0.5, 2] },
    lines: [
      ...(isTwin ? [] : [...theory, ...chains]),
      aboveNoise({ name: 'Simulation', colour: 'ink', style: 'points', x, y, error }),
    ],
    facts: {
      ...shellFacts(linked.spectra, linked.shown, linked.q),
      ...(title === 'q' && { cut: undefined }),
      hasTheory: !isTwin,
      normalisation: `${title === 'q' ? 'S(q)' : 'S(q,ω)'} of the ${isTwin ? 'active run over the passive twin’s' : 'linked run over the control’s'}`,
      key: keyWithErrors(linked.shown, NOISE_LEFT_OUT),
    },
  };
}

const lineOf = (shape: TheoryShape | undefined): number[] =>
  shape?.lineShape.map((value) => value * shape.amplitude) ?? [];

const readSpectrum: Reading = ({ spectra, shown, q, shapes }) => {
  const shell = nearestShell(spectra, q);
  return {
    data: spectrumOf(spectra.shells[shell], shown).S,
    theory: (system) => lineOf(shapes[shell][system]),
  };
};

const readStatic: Reading = ({ spectra, shown, shapes }) => {
  const series = spectra.shells.map((shell) => spectrumOf(shell, shown).F);
  return {
    data: { value: series.map(({ value }) => value[0]), error: series.map(({ error }) => error[0]) },
    theory: (system) => shapes.map((shape) => shape[system]?.amplitude ?? NaN),
  };
};

function verdict(figure: LineFigure, q: number, isTwin: boolean): string {
  const shell = (figure.lines[0].x as number[]).indexOf(q);
  if (isTwin)
    return `At q = ${formatNumber(q)} activity multiplies S(q) by ${formatNumber(figure.lines[0].y[shell], 2)}, against the passive twin.`;
  const [theory, data] = [1, -1].map((n) => formatNumber(figure.lines.at(n)!.y[shell], 2));
  return `At q = ${formatNumber(q)} linking multiplies S(q) by ${data} in the simulation, and by ${theory} in the theory (over repulsion only, which is what the control has).`;
}

export function Ratio({ runs, waiting }: Subject): ReactNode {
  const shown = useWeighting(runs);
  const linked = useShapes(runs[0].result.spectra, runs[0].chain, shown, true);
  const control = useShapes(runs[1]?.result.spectra, runs[1]?.chain, shown, true);
  const isTwin = runs.at(1)?.isTwin ?? false;
  const figures = useMemo(() => {
    // While a study runs, its two runs reach a new longest lag at different moments.
    if (
      !linked ||
      !control ||
      isSigned(linked.shown) ||
      linked.shown !== control.shown ||
      linked.spectra.omega[1] !== control.spectra.omega[1]
    )
      return undefined;
    return [
      ratioFigure('ω', linked.spectra.omega, readSpectrum, [linked, control], isTwin),
      ratioFigure(
        'q',
        linked.spectra.shells.map(({ q }) => q),
        readStatic,
        [linked, control],
        isTwin,
      ),
    ];
  }, [linked, control, isTwin]);
  const needsStudy = (
    <>
      This needs a control, which a study has.
      <Button onClick={() => changeSettings({ source: 'study' })}>Compare with the study</Button>
    </>
  );
  const cause = isTwin ? 'activity' : 'linking';
  const absent =
    runs.length < 2
      ? needsStudy
      : linked && isSigned(linked.shown)
        ? `${isTwin ? 'A cross term changes sign, so it has no ratio' : 'Without linking the theory has no cross terms'}. Choose AA, BB or ρρ.`
        : waiting;
  return (
    <>
      <div className="grid">
        <PlotPanel
          title="Spectrum ratio"
          tools={linked && <ShellSelect spectra={linked.spectra} />}
          figure={figures?.[0]}
          waiting={absent}
          caption={`S(q,ω) with ${cause} over S(q,ω) without. Normalisations cancel.`}
        />
        <PlotPanel
          title="Static ratio"
          figure={figures?.[1]}
          waiting={absent}
          caption={`The same for S(q). Above 1, ${cause} makes the mixture lumpier on that scale${isTwin ? '' : ', which the chain model leaves out'}.`}
        />
      </div>
      {figures && <Callout>{verdict(figures[1], linked!.q, isTwin)}</Callout>}
    </>
  );
}
