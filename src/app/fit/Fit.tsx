import { useContext, type ReactNode } from 'react';
import { isTheory } from '../../settings/fit-parameters';
import type { Settings } from '../../settings/settings';
import type { FitData } from '../../workflows/fit/fit';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Progress } from '../controls/Progress';
import { OriginContext } from '../export/origin';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { cancelFit, startFit, useFits } from '../state/fit';
import { useSettings } from '../state/settings';
import { FitPlots } from './FitPlots';
import { FitSetup } from './FitSetup';
import { FitSummary } from './FitSummary';
import { ModelRanking } from './ModelRanking';

/** A running simulation's spectra change all the time, so a fit to them stays. A fit to a file goes with that file. */
function isFitOf(fitted: FitData, shown: FitData | undefined, source: Settings['source']): boolean {
  if (source === 'live' || source === 'study') return true;
  const [a, b] = [fitted, shown].map(
    (data) => data && ('spectra' in data ? [data.spectra] : [data.measurement, data.resolution]),
  );
  return a!.every((part, n) => part === b?.[n]);
}

export function Fit({ data }: { data: FitData | undefined }): ReactNode {
  const { source, fitShape } = useSettings('source', 'fitShape');
  const { outcome: latest, progress, problem } = useFits((fits) => fits[source]);
  const outcome = latest && isFitOf(latest.data, data, source) ? latest : undefined;
  const dataOrigin = useContext(OriginContext);
  return (
    <OriginContext value={outcome?.origin ?? dataOrigin}>
      <div className="grid natural fit">
        <div className="piled">
          <Panel
            className="form"
            title="What to fit"
            caption={
              isTheory(fitShape)
                ? 'All q are fitted at once, from many starts. The other parameters stay where the sliders are.'
                : 'Each q is fitted on its own. The sliders play no part.'
            }
          >
            <FitSetup data={data} />
            {progress === undefined ? (
              <div className="tools">
                <Button look="primary" disabled={!data} onClick={() => startFit(data!, dataOrigin)}>
                  Run the fit
                </Button>
                <Button disabled={!data} onClick={() => startFit(data!, dataOrigin, true)}>
                  Compare the models
                </Button>
                {!data && <span className="note">There are no spectra yet.</span>}
              </div>
            ) : (
              <Progress label="Fitting" share={progress} onCancel={() => cancelFit(source)} />
            )}
            {problem && isFitOf(problem.data, data, source) && <Callout tone="error">{problem.text}</Callout>}
          </Panel>
          {outcome && <FitSummary outcome={outcome} />}
          {outcome?.models && <ModelRanking models={outcome.models} shown={outcome.fit} />}
        </div>
        {outcome ? (
          <FitPlots fit={outcome.fit} />
        ) : (
          <PlotPanel
            title="Data and fit"
            figure={undefined}
            waiting="Run the fit to see it against the data, with its residuals."
          />
        )}
      </div>
    </OriginContext>
  );
}
