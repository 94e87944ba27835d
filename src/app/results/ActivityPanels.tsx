import { useMemo, type ReactNode } from 'react';
import { formatCount } from '../../base/decimal';
import { hasActivity, isActive } from '../../settings/activity';
import { hasMotors } from '../../settings/mixture';
import { lineShapeFigure } from '../compare/shape-figures';
import { ShellSelect } from '../compare/ShellSelect';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Choice } from '../controls/Choice';
import { Table } from '../controls/Table';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { changeSettings, useSettings, useSettingsStore } from '../state/settings';
import { startStudy } from '../state/study';
import { activityRows, describeStress, pressureFigure, speedFigure, walkedFigure } from './activity-figures';
import { datasetsOf, having, type ResultsProps, type ShownRun } from './runs';
import { staticFigure } from './static-figure';

function runWithTwin(): void {
  changeSettings({ view: 'study', control: 'passive' });
  void startStudy();
}

function Stress({ runs, waiting }: ResultsProps): ReactNode {
  const canHaveTwin = useSettingsStore(({ settings }) => isActive(settings));
  const stress = describeStress(runs);
  return (
    <Callout>
      {stress ?? waiting}{' '}
      {stress && canHaveTwin && !runs.at(1)?.isTwin && (
        <Button look="link" onClick={runWithTwin}>
          Run that study
        </Button>
      )}
    </Callout>
  );
}

function LivePlots({ runs: [{ result }], waiting }: ResultsProps): ReactNode {
  const withMotors = useSettingsStore(({ settings }) => hasMotors(settings));
  const { readings } = result;
  const [speed, pressure] = useMemo(
    () => (readings ? [speedFigure(readings), pressureFigure(readings)] : []),
    [readings],
  );
  return (
    <>
      {withMotors && (
        <PlotPanel
          title="Motor speed"
          figure={speed}
          waiting={waiting}
          caption="A bound end’s forward steps less its backward ones. It falls as motors stall or queue at the plus ends."
        />
      )}
      <PlotPanel
        title="Pressure"
        className={withMotors ? undefined : 'wide'}
        figure={pressure}
        waiting={waiting}
        caption="It falls when activity pulls the mixture together, and rises when activity pushes it apart."
      />
    </>
  );
}

function StudyPlots({ runs, waiting }: ResultsProps): ReactNode {
  const { pair, k } = useSettings('pair', 'k');
  const datasets = useMemo(() => datasetsOf(runs), [runs]);
  const walked = useMemo(() => walkedFigure(runs), [runs]);
  const shape = useMemo(
    () => (datasets.length ? lineShapeFigure(datasets, pair, k) : undefined),
    [datasets, pair, k],
  );
  return (
    <>
      {walked && (
        <PlotPanel
          title="Distance walked"
          figure={walked}
          caption="Towards the plus ends, by both ends of a motor. Without a drive, the steps cancel."
        />
      )}
      <PlotPanel
        title="Line shape"
        className={walked ? undefined : 'wide'}
        tools={shape && <ShellSelect spectra={datasets[0].spectra} />}
        figure={shape}
        waiting={waiting}
        caption="A wider peak relaxes faster. The Spectra tab shows every wave number."
      />
    </>
  );
}

function Clumping({ runs, waiting }: ResultsProps): ReactNode {
  const { pair } = useSettings('pair');
  const figure = useMemo(() => {
    const datasets = datasetsOf(runs);
    return datasets.length ? staticFigure(datasets, pair) : undefined;
  }, [runs, pair]);
  return (
    <PlotPanel
      title="Clumping"
      tools={<Choice name="pair" look="select" />}
      figure={figure}
      waiting={waiting}
      caption="Clumps raise S(q) at small q, where slow modes make the error bars too small."
    />
  );
}

function Averages({ runs }: { runs: ShownRun[] }): ReactNode {
  // A live run's averages come less often than its step, so only their start is given.
  const from = runs[0].result.means?.from;
  const measured = having(runs, 'activity');
  const withMotors = measured.some(({ value }) => value.motors);
  return (
    <Panel
      title="Averages"
      caption={`${from === undefined ? 'Averaging has not begun' : `Since step ${formatCount(from)}, with block errors`}.${withMotors ? ' Steps are for one bound end in unit time. Near means on the last tenth of a chain.' : ''}`}
    >
      <Table
        head={['', ...measured.map(({ look }) => look.name)]}
        rows={activityRows(measured.map(({ value }) => value))}
      />
    </Panel>
  );
}

/** What motors, or hot or cold linkers, do to a live run or a study. */
export function ActivityPanels(props: ResultsProps): ReactNode {
  const { runs } = props;
  const isStirred = useSettingsStore(({ settings }) => hasActivity(settings));
  const isLive = runs.length === 1;
  if (isLive && !isStirred && !runs[0].result.readings)
    return (
      <p className="placeholder">
        Nothing drives this mixture. Tick “Motors”, or raise a coupled mixture’s linker noise λ above 2γ.
      </p>
    );
  return (
    <>
      {!isLive && <Stress {...props} />}
      <div className="grid short-last">
        {isLive ? <LivePlots {...props} /> : <StudyPlots {...props} />}
        <Clumping {...props} />
        <Averages runs={runs} />
      </div>
      {isLive && isStirred && <Stress {...props} />}
    </>
  );
}
