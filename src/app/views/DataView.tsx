import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Choice';
import { FileButton } from '../controls/files';
import { MeasuredData } from '../data/MeasuredData';
import { TrajectoryData } from '../data/TrajectoryData';
import { openExample } from '../fit/measured-fit';
import { Panel } from '../plots/Panel';
import { openFiles } from '../state/data';
import { useData } from '../state/data-shown';
import { useMeasured } from '../state/measured';
import { useTrajectory } from '../state/trajectory';

function Invitation({ opening }: { opening?: boolean }): ReactNode {
  return (
    <Panel className="prose" title="Bring your own data">
      <p>Drop files anywhere on this page. They are read on your machine, and nothing is sent anywhere.</p>
      <ul>
        <li>
          <strong>Trajectories:</strong> LAMMPS dumps and data files, DCD, XTC, GSD and XYZ; plain, gzip,
          bzip2 or zstd; of any length. Several files count as one run. A data file adds the types, the box
          and chain statistics.
        </li>
        <li>
          <strong>Measured S(q,ω) or F(q,t):</strong> tables, and the text files of Mantid, MSlice, DAVE and
          the ILL, in one file or one for each q. Drop the instrument’s resolution with them.
        </li>
        <li>
          <strong>Gelscope’s own files:</strong> study results and saved runs.
        </li>
      </ul>
      <div className="tools">
        <FileButton label="Choose files…" look="primary" multiple onFiles={openFiles} />
        <Button onClick={openExample}>Fit a simulated example</Button>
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
        <Button look="quiet" onClick={openExample}>
          Fit a simulated example
        </Button>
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
