import { useCallback, type ReactNode } from 'react';
import { formatCount } from '../../base/decimal';
import { Box } from '../box/Box';
import { BoxLegend } from '../box/BoxLegend';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Panel } from '../plots/Panel';
import { SINGLE_STEP } from '../controllers/live-run';
import { phaseOf } from '../controllers/live-state';
import { liveRun, useLive, useLiveRun } from '../state/live';
import { changeSettings, useSetting } from '../state/settings';

function Transport(): ReactNode {
  const playing = useLive((live) => live.playing);
  const stopped = useLive((live) => ['refused', 'failed'].includes(phaseOf(live)));
  return (
    <>
      <Button
        icon={playing ? 'pause' : 'play'}
        className="steady"
        disabled={stopped}
        onClick={() => liveRun.setPlaying(!playing)}
      >
        {playing ? 'Pause' : 'Run'}
      </Button>
      <Button
        icon="step"
        label={`Advance ${SINGLE_STEP} steps`}
        disabled={stopped}
        onClick={() => liveRun.step()}
      />
      <Button icon="reset" label="Reset the simulation" onClick={() => liveRun.rebuild()} />
    </>
  );
}

function LiveBox(): ReactNode {
  const byCluster = useSetting('colour') === 'cluster';
  const moving = useLive((live) => phaseOf(live) === 'running');
  // While paused, a new status means that the picture has changed.
  const revision = useLive((live) => moving || live.status);
  const fetchPicture = useCallback(
    async () => (revision ? liveRun.picture(byCluster) : undefined),
    [byCluster, revision],
  );
  return (
    <Box label="The simulated mixture in its periodic box." fetchPicture={fetchPicture} moving={moving} />
  );
}

function Readout(): ReactNode {
  const status = useLive((live) => live.status);
  const { report, stepsPerSecond, gelStep } = status ?? {};
  const decimals = (value: number | undefined, digits: number): string =>
    Number.isFinite(value) ? value!.toFixed(digits) : '–';
  const items: [ReactNode, string][] = [
    ['Step', report ? formatCount(report.step) : '–'],
    ['Temperature', decimals(report?.temperature, 2)],
    ['Persistence', decimals(report?.persistenceLength, 1)],
    ['Gel point', gelStep === undefined ? 'not yet' : formatCount(gelStep)],
    ['Steps/s', stepsPerSecond ? formatCount(Number(stepsPerSecond.toPrecision(2))) : '–'],
  ];
  return (
    <dl className="readout">
      {items.map(([name, value], n) => (
        <div key={n}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Trouble(): ReactNode {
  const problem = useLive((live) => live.refusal ?? live.failure);
  const building = useLive((live) => live.building);
  if (!problem && building === undefined) return null;
  return (
    <div className="overlay">
      {problem ? (
        <Callout tone="error">{problem}</Callout>
      ) : (
        <Callout>
          Building and relaxing the start… <progress value={building} aria-label="Building" />
        </Callout>
      )}
    </div>
  );
}

export function LivePanel({ children, className }: { children?: ReactNode; className?: string }): ReactNode {
  useLiveRun();
  const shown = useSetting('box3d');
  return (
    <Panel title="Simulation" className={className} tools={<Transport />}>
      {children}
      <BoxLegend />
      <div className="plot-frame">
        {shown ? (
          <LiveBox />
        ) : (
          <div className="placeholder">
            <Button onClick={() => changeSettings({ box3d: true })}>Show the 3D view</Button>
          </div>
        )}
        <Trouble />
      </div>
      <Readout />
    </Panel>
  );
}
