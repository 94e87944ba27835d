import type { ReactNode } from 'react';
import { Segments } from '../controls/Choice';
import { FileButton } from '../controls/files';
import { MeasuredData } from '../data/MeasuredData';
import { TrajectoryData } from '../data/TrajectoryData';
import { Panel } from '../plots/Panel';
import { openFiles, useData } from '../state/data';
import { useMeasured } from '../state/measured';
import { useTrajectory } from '../state/trajectory';

function Invitation({ opening }: { opening?: boolean }): ReactNode {
  return (
    <Panel className="prose" title="Bring your own data">
      <p>Drop files anywhere on this page. They are read on your machine, and nothing is sent anywhere.</p>
      <ul>
        <li>
          <strong>Trajectories:</strong> LAMMPS dumps and data files, XYZ, DCD, XTC and GSD; plain, gzip,
          bzip2 or zstd; of any length. Several files count as one run. Add a data file of this model to get
          chain statistics too.
        </li>
        <li>
          <strong>Measured spectra:</strong> tables of S(q,ω) in long or wide form, DAVE grouped files and
          Mantid’s SaveAscii.
        </li>
        <li>
          <strong>Gelscope’s own files:</strong> study results and saved runs.
        </li>
      </ul>
      <div className="tools">
        <FileButton label="Choose files…" look="primary" multiple onFiles={openFiles} />
        {opening && <output>Opening…</output>}
      </div>
    </Panel>
  );
}

export default function DataView(): ReactNode {
  const { shown, opening } = useData();
  const { trajectory } = useTrajectory();
  const { measured } = useMeasured();
  if (!shown) return <Invitation opening={opening} />;
  return (
    <>
      <div className="toolbar">
        <FileButton label="Choose files…" multiple onFiles={openFiles} />
        {trajectory && measured && (
          <Segments
            label="Open data"
            options={{ trajectory: 'Trajectory', measured: 'Measured spectra' }}
            value={shown}
            onChange={(next) => useData.setState({ shown: next })}
          />
        )}
        {opening && <output>Opening…</output>}
      </div>
      {shown === 'trajectory' ? (
        <TrajectoryData trajectory={trajectory!} />
      ) : (
        <MeasuredData measured={measured!} />
      )}
    </>
  );
}
