import { proxy } from 'comlink';
import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { hasTethers } from '../../settings/mixture';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Choice';
import { Dialog } from '../controls/Dialog';
import { Menu } from '../controls/Menu';
import { NumberField } from '../controls/NumberField';
import { Progress } from '../controls/Progress';
import { pageAddress } from '../browser/address';
import { liveRun, useLive } from '../state/live';
import { currentSettings, useSettings } from '../state/settings';
import { startTask } from '../browser/task';
import { LIVE_ORIGIN } from './live-origin';
import { NpzButton } from './NpzButton';
import { provenanceFor } from './origin';
import { save } from './save';

async function dataFile(): Promise<Blob> {
  const state = await liveRun.requireHost().bondedSnapshot();
  return startTask((worker) => worker.dataFile(state, provenanceFor(LIVE_ORIGIN))).result;
}

/** Settings that are too large to run here can still be exported: the job is then built from them. */
async function job(): Promise<Blob> {
  const { refusal, failure } = useLive.getState();
  const settings = currentSettings();
  const host = refusal || failure ? undefined : liveRun.requireHost();
  const running = await (hasTethers(settings) ? host?.snapshot() : host?.bondedSnapshot());
  return startTask((worker) => worker.job(settings, running, pageAddress())).result;
}

function wholeFrom(least: number, set: (value: number) => void): (value: number) => void {
  return (value) => {
    if (!Number.isSafeInteger(value) || value < least)
      throw new InputError(`It must be a whole number, ${least} or more.`);
    set(value);
  };
}

function RecordDialog({ onClose }: { onClose(): void }): ReactNode {
  const [frames, setFrames] = useState(100);
  const [every, setEvery] = useState(100);
  const [withVelocities, setWithVelocities] = useState(
    () => currentSettings().measureCurrents || Boolean(liveRun.state.settings?.measureCurrents),
  );
  const [progress, setProgress] = useState<number>();
  const stop = (): void => liveRun.setPlaying(false);

  async function record(): Promise<void> {
    stop();
    setProgress(0);
    await save('gelscope.lammpstrj', () =>
      liveRun.requireHost().record(frames, every, withVelocities, proxy(setProgress)),
    );
    stop();
    onClose();
  }

  return (
    <Dialog narrow title="Record a trajectory" onClose={progress === undefined ? onClose : stop}>
      <p>
        The simulation runs on from here, and its frames are saved as a LAMMPS dump. The time between them
        will be {formatNumber(every * currentSettings().timestep, 6)}.
        {withVelocities && ' For currents it should be about 0.02.'}
      </p>
      <div className="toolbar">
        <span className="inline-field">
          Frames <NumberField label="Frames" value={frames} onCommit={wholeFrom(2, setFrames)} />
        </span>
        <span className="inline-field">
          Steps between them{' '}
          <NumberField label="Steps between frames" value={every} onCommit={wholeFrom(1, setEvery)} />
        </span>
        <Checkbox label="With velocities" checked={withVelocities} onChange={setWithVelocities} />
      </div>
      {progress === undefined ? (
        <div className="tools">
          <Button look="primary" onClick={record}>
            Record
          </Button>
        </div>
      ) : (
        <Progress label="Recording" share={progress} onCancel={stop} />
      )}
    </Dialog>
  );
}

/** Takes the live system away: as results, as LAMMPS files, or as a whole job. */
export function SystemMenu({ children }: { children?: ReactNode }): ReactNode {
  const [recording, setRecording] = useState(false);
  const freezesLinks = hasTethers(useSettings('coupled', 'kinetics'));
  return (
    <>
      <Menu label="Export">
        {children}
        <NpzButton name="simulation" contents={() => liveRun.requireHost().result()} />
        <Button icon="download" onClick={() => save('gelscope.data', dataFile)}>
          LAMMPS data file
        </Button>
        <Button icon="download" onClick={() => setRecording(true)}>
          LAMMPS trajectory…
        </Button>
        <Button icon="download" onClick={() => save('gelscope-lammps-job.zip', job)}>
          Complete LAMMPS job
        </Button>
        {freezesLinks && (
          <p className="caption">LAMMPS cannot make or break these links, so the job freezes them.</p>
        )}
      </Menu>
      {recording && <RecordDialog onClose={() => setRecording(false)} />}
    </>
  );
}
