import { useState, type ReactNode } from 'react';
import { InputError, messageOf } from '../../base/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { FileButton } from '../controls/files';
import { NumberField } from '../controls/NumberField';
import { Panel } from '../plots/Panel';
import { openFiles } from '../state/data';
import { openTrajectoryFiles, useTrajectory, type Boxless } from '../state/trajectory';
import { withoutFlags } from './without-flags';

const AXES = ['x', 'y', 'z'];

/** Asks for the box of a trajectory that has none. One edge is enough for a cube. */
export function BoxQuestion({ files, reason, canGoBack }: Boxless & { canGoBack: boolean }): ReactNode {
  const [edges, setEdges] = useState<(number | undefined)[]>([]);
  const [problem, setProblem] = useState<string>();
  const box = AXES.map((_, axis) => edges[axis] ?? edges[0]);
  const setEdge = (axis: number, edge: number): void => {
    if (!(edge > 0)) throw new InputError('An edge must be positive.');
    setEdges(AXES.map((_, n) => (n === axis ? edge : edges[n])));
  };
  const open = (): void => {
    if (box.includes(undefined)) return setProblem('Type the edges first.');
    openTrajectoryFiles(files, box as number[]).catch((error: unknown) => setProblem(messageOf(error)));
  };
  return (
    <Panel className="prose" title="What is the box?">
      <p>{withoutFlags(reason)}</p>
      <p>
        The box fixes which wave vectors can be measured, and where a particle that leaves it comes back in.
        Type its edges in the file’s unit of length. One edge is enough for a cube.
      </p>
      <div className="toolbar">
        <span className="inline-field">
          Edges
          {AXES.map((name, axis) => (
            <NumberField
              key={name}
              label={`Edge along ${name}`}
              value={box[axis]}
              placeholder={name}
              onCommit={(edge) => setEdge(axis, edge)}
            />
          ))}
        </span>
        <Button look="primary" onClick={open}>
          Use this box
        </Button>
        <FileButton label="Add a data file…" onFiles={openFiles} />
        {canGoBack && <Button onClick={() => useTrajectory.setState({ boxless: undefined })}>Cancel</Button>}
      </div>
      {problem && <Callout tone="error">{problem}</Callout>}
    </Panel>
  );
}
