import type { ReactNode } from 'react';
import { formatCount, formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import type { Species } from '../../model/species';
import { ANALYSIS_KEYS, differ } from '../../settings/settings';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Select } from '../controls/Choice';
import { NumberField } from '../controls/NumberField';
import { Progress } from '../controls/Progress';
import { literal } from '../plots/figure';
import { Panel } from '../plots/Panel';
import {
  analyseOpenTrajectory,
  cancelAnalysis,
  changeTrajectory,
  type OpenTrajectory,
} from '../state/trajectory';
import { useSettingsStore } from '../state/settings';

const ROLES: Record<Species | 'none', string> = {
  A: 'Polymer A',
  B: 'Polymer B',
  X: 'Linker',
  none: 'Left out',
};
const MAX_TYPES_SHOWN = 60;

function commitInterval(frameInterval: number): void {
  if (!(frameInterval > 0)) throw new InputError('The interval must be positive.');
  changeTrajectory({ frameInterval });
}

export function TrajectorySetup({ trajectory }: { trajectory: OpenTrajectory }): ReactNode {
  const { files, format, outline, species, frameInterval, progress, analysed, problem } = trajectory;
  const isStale = useSettingsStore(
    ({ settings }) =>
      analysed !== undefined &&
      (differ(settings, analysed.settings, ANALYSIS_KEYS) ||
        species !== analysed.species ||
        frameInterval !== analysed.frameInterval),
  );
  const assign = (type: string, role: keyof typeof ROLES): void => {
    const next = new Map(species);
    if (role === 'none') next.delete(type);
    else next.set(type, role);
    changeTrajectory({ species: next });
  };
  const facts = [
    format.title,
    `${formatCount(outline.atoms)} particles`,
    `box ${outline.box.map((edge) => formatNumber(edge, 4)).join(' × ')}`,
    outline.units && `units ${outline.units}`,
    analysed && `${formatCount(analysed.result.frames)} frames`,
  ];
  return (
    <Panel
      title={literal(files.map(({ name }) => name).join(', '))}
      tools={<span className="note">{facts.filter(Boolean).join(' · ')}</span>}
    >
      <div className="toolbar">
        {outline.types.slice(0, MAX_TYPES_SHOWN).map(({ name, aliases, count }) => (
          <Select
            key={name}
            labelled
            label={`Type ${[name, ...aliases].join(', ')} (${formatCount(count)})`}
            options={ROLES}
            value={species.get(name) ?? 'none'}
            onChange={(role) => assign(name, role)}
          />
        ))}
        {format.holds === 'frames' && (
          <span className="inline-field">
            Time between frames
            <NumberField
              label="Time between frames"
              value={frameInterval ?? analysed?.result.frameInterval}
              onCommit={commitInterval}
            />
            <span className="note">
              {outline.hasTimes ? 'from the file, if left empty' : 'time step × steps per frame'}
            </span>
          </span>
        )}
        <Button
          look={analysed && !isStale ? undefined : 'primary'}
          disabled={progress !== undefined}
          onClick={analyseOpenTrajectory}
        >
          {analysed ? 'Analyse again' : 'Analyse'}
        </Button>
      </div>
      {outline.types.length > MAX_TYPES_SHOWN && (
        <Callout tone="warning">
          Only the first {MAX_TYPES_SHOWN} types can be chosen here. The command line takes any.
        </Callout>
      )}
      {progress !== undefined && (
        <Progress label="Reading frames" share={progress} onCancel={cancelAnalysis} />
      )}
      {isStale && progress === undefined && (
        <Callout tone="warning">
          The results below were made with other choices. Analyse again to use these.
        </Callout>
      )}
      {problem && <Callout tone="error">{problem}</Callout>}
      {analysed?.result.warnings.map((warning) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
    </Panel>
  );
}
