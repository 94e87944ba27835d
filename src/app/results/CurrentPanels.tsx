import { useMemo, type ReactNode } from 'react';
import { hasDecayed } from '../../analysis/currents';
import { nearestShell } from '../compare/shape-figures';
import { ShellSelect } from '../compare/ShellSelect';
import { Choice } from '../controls/Choice';
import { PlotPanel } from '../plots/PlotPanel';
import { useSettings } from '../state/settings';
import { frequencyFigure, timeFigure } from './current-figures';
import type { ResultsProps } from './runs';
import { amount, unitOf } from './units';

export function CurrentPanels({ runs, waiting }: ResultsProps): ReactNode {
  const { currentsOf: pair, k } = useSettings('currentsOf', 'k');
  const units = runs.at(0)?.units;
  const figures = useMemo(() => {
    const measured = runs.flatMap(({ look: { name }, result: { currents, spectra } }) =>
      currents ? [{ name, currents, spectra }] : [],
    );
    return measured.length ? [timeFigure, frequencyFigure].map((draw) => draw(measured, pair, k, units)) : [];
  }, [runs, pair, k, units]);
  const currents = runs.at(0)?.result.currents;
  const sampling = currents
    ? `Lags from ${amount(currents.time[1], 'time', units)} to ${amount(currents.time.at(-1)!, 'time', units)}${hasDecayed(currents, nearestShell(currents, k)) ? '' : ', which the currents outlast'}, averaged over t = ${amount(currents.duration, 'time', units)}.`
    : '';
  const norm = currents?.convention === 'dynasor' ? 'Dynasor convention: per particle.' : '';
  return (
    <>
      <div className="toolbar">
        <Choice name="currentsOf" />
      </div>
      <div className="grid fitted">
        <PlotPanel
          title="Currents in time"
          tools={currents && <ShellSelect spectra={currents} unit={unitOf('waveNumber', units)} />}
          figure={figures[0]}
          waiting={waiting}
          caption={`Motion along q and across it. Both start at kT/m, or above it where the beads run hot. ${sampling} ${norm}`}
        />
        <PlotPanel
          title="Currents in frequency"
          figure={figures[1]}
          waiting={waiting}
          caption="A peak away from ω = 0 is a wave or a ringing bond. The longitudinal one equals ω²S/q², drawn where the density resolves it."
        />
      </div>
    </>
  );
}
