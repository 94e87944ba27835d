import { useCallback, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Box } from '../box/Box';
import { BoxLegend, boxLegend } from '../box/BoxLegend';
import { motorShareOf, withMotorMarks } from '../box/motor-marks';
import { TENSION_LEGEND, TensionLegend } from '../box/TensionLegend';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Panel } from '../plots/Panel';
import { SINGLE_STEP } from '../controllers/live-run';
import { phaseOf } from '../controllers/live-state';
import { liveRun, useLive, useLiveRun } from '../state/live';
import { changeSettings, useSetting, useSettings, useSettingsStore } from '../state/settings';
import { MotorClashOffers } from './MotorControls';
import { Readout } from './Readout';
import { StrainNote } from './StrainNote';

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

function LiveBox({ marksGel, motorShare }: { marksGel: boolean; motorShare: number }): ReactNode {
  const colour = useSetting('colour');
  const moving = useLive((live) => phaseOf(live) === 'running');
  // While paused, a new status means that the picture has changed.
  const revision = useLive((live) => moving || live.status);
  const fetchPicture = useCallback(async () => {
    const { settings } = liveRun.state;
    const picture = revision ? await liveRun.picture(colour) : undefined;
    return picture && withMotorMarks(picture, settings!, colour);
  }, [colour, revision]);
  return (
    <Box
      title="Simulation"
      legend={colour === 'tension' ? TENSION_LEGEND : boxLegend(colour, { marksGel, motorShare })}
      facts={{ key: colour === 'tension' ? 'Colours are the mean bond tension, in kT/σ' : undefined }}
      label="The simulated mixture in its periodic box."
      fetchPicture={fetchPicture}
      moving={moving}
    />
  );
}

/** The old system stays in the box meanwhile. */
function Building(): ReactNode {
  const building = useLive((live) => live.building);
  return building !== undefined && <progress className="building" value={building} aria-label="Building" />;
}

function Trouble(): ReactNode {
  const { refusal, failure } = useLive(useShallow(({ refusal, failure }) => ({ refusal, failure })));
  const coupled = useSetting('coupled');
  if (!refusal && !failure) return null;
  return (
    <Callout tone="error">
      {refusal && coupled ? `The box has stopped following the sliders. ${refusal}` : (refusal ?? failure)}
      <MotorClashOffers />
    </Callout>
  );
}

interface Props {
  children?: ReactNode;
  /** Under the box, in place of the note on its strain. */
  handle?: ReactNode;
  /** In place of the row of readings. */
  readout?: ReactNode;
  /** Before the buttons that run it. */
  tools?: ReactNode;
  className?: string;
}

export function LivePanel({ children, handle, readout, tools, className }: Props): ReactNode {
  useLiveRun();
  const { box3d: shown, colour, coupled } = useSettings('box3d', 'colour', 'coupled');
  const motorShare = useSettingsStore(({ settings }) => motorShareOf(settings));
  return (
    <Panel
      title="Simulation"
      className={className}
      tools={
        <>
          <Building />
          {tools}
          <Transport />
        </>
      }
    >
      {children}
      {colour === 'tension' ? <TensionLegend /> : <BoxLegend marksGel={coupled} motorShare={motorShare} />}
      <div className="plot-frame">
        {shown ? (
          <LiveBox marksGel={coupled} motorShare={motorShare} />
        ) : (
          <div className="placeholder">
            <Button onClick={() => changeSettings({ box3d: true })}>Show the 3D view</Button>
          </div>
        )}
      </div>
      {handle ?? <StrainNote />}
      <Trouble />
      {readout ?? <Readout />}
    </Panel>
  );
}
