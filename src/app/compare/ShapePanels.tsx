import { useMemo, type ReactNode } from 'react';
import { PlotPanel } from '../plots/PlotPanel';
import { decayFigure, lineShapeFigure, nearestShell, type Dataset, type Look } from './shape-figures';
import { ShellSelect } from './ShellSelect';
import { useShapes, type Shapes } from './use-shapes';

interface Props {
  shapes: Shapes | undefined;
  look: Look;
  /** Drawn as well, such as a control run. */
  second?: Dataset;
  waiting: string;
}

/** Line shape and decay at one q: data as points, theory as lines. */
export function ShapePanels({ shapes, look, second, waiting }: Props): ReactNode {
  const ofSecond = useShapes(second?.spectra, second?.chain, shapes?.shown ?? 'AA');
  const figures = useMemo(() => {
    if (!shapes) return undefined;
    const { spectra, shown, q } = shapes;
    const datasets = [
      { look, spectra },
      ...(second && ofSecond ? [{ ...second, spectra: ofSecond.spectra }] : []),
    ];
    const theory = [shapes, ofSecond].flatMap((each) =>
      each?.shown === shown ? [each.shapes[nearestShell(each.spectra, q)] ?? {}] : [],
    );
    return [lineShapeFigure(datasets, shown, q, theory), decayFigure(datasets, shown, q, theory)];
  }, [shapes, look, second, ofSecond]);
  const showsChains = shapes?.shapes.some((shape) => shape.chains);
  const convention = shapes
    ? ` ${shapes.spectra.convention === 'species' ? 'Species' : 'Dynasor'} convention.`
    : '';
  return (
    <>
      <PlotPanel
        title="Line shape"
        tools={shapes && <ShellSelect spectra={shapes.spectra} />}
        figure={figures?.[0]}
        waiting={waiting}
        caption={`Lines are theory, through the data’s window. A wider peak relaxes faster.${convention}`}
      />
      <PlotPanel
        title="Decay in time"
        figure={figures?.[1]}
        waiting={waiting}
        caption={`How long a density wave lasts. Nothing is fitted.${showsChains ? ' The chain model is not the paper’s theory.' : ''}`}
      />
    </>
  );
}
