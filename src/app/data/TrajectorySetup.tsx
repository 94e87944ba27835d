import { Fragment, type ReactNode } from 'react';
import { formatCount, formatNumber } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { checkFrameChoice } from '../../formats/trajectory/frame-choice';
import { physicalUnits } from '../../formats/trajectory/units';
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
import { withoutFlags } from './without-flags';

const ROLES: Record<Species | 'none', string> = {
  A: 'Polymer A',
  B: 'Polymer B',
  X: 'Linker',
  none: 'Left out',
};
const MAX_TYPES_SHOWN = 60;

const FRAME_FIELDS = [
  { name: 'first', lead: 'Frames', label: 'First frame', whenEmpty: '1' },
  { name: 'last', lead: 'to', label: 'Last frame', whenEmpty: 'end' },
  { name: 'stride', lead: 'every', label: 'Stride', whenEmpty: '1' },
] as const;

function nameFiles(files: File[]): string {
  return files.length > 4
    ? `${files[0].name} and ${files.length - 1} more`
    : files.map(({ name }) => name).join(', ');
}

export function TrajectorySetup({ trajectory }: { trajectory: OpenTrajectory }): ReactNode {
  const { files, format, outline, choices, progress, analysed, problem } = trajectory;
  const { species, frameInterval } = choices;
  const isStale = useSettingsStore(
    ({ settings }) =>
      analysed !== undefined &&
      (differ(settings, analysed.settings, ANALYSIS_KEYS) || choices !== analysed.choices),
  );
  const choose = (change: Partial<typeof choices>): void => {
    checkFrameChoice(change);
    if (change.frameInterval! <= 0) throw new InputError('The interval must be positive.');
    changeTrajectory({ choices: { ...choices, ...change } });
  };
  const units = physicalUnits(outline.units);
  const assign = (type: string, role: keyof typeof ROLES): void => {
    const next = new Map(species);
    if (role === 'none') next.delete(type);
    else next.set(type, role);
    choose({ species: next });
  };
  const facts = [
    format.title,
    `${formatCount(outline.atoms)} particles`,
    `box ${outline.box.map((edge) => formatNumber(edge, 4)).join(' × ')} ${units?.length.name ?? ''}`.trim(),
    outline.units && `units ${outline.units}`,
    analysed &&
      format.holds === 'frames' &&
      `${formatCount(analysed.result.frames)} frame${analysed.result.frames > 1 ? 's' : ''}`,
  ];
  return (
    <Panel
      title={literal(nameFiles(files))}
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
              onCommit={(value) => choose({ frameInterval: value })}
              onClear={() => choose({ frameInterval: undefined })}
            />
            {units?.time?.name}
            <span className="note">
              {outline.hasTimes ? 'from the file, if left empty' : 'time step × steps per frame'}
            </span>
          </span>
        )}
        {format.holds === 'frames' && (
          <span className="inline-field frame-range">
            {FRAME_FIELDS.map(({ name, lead, label, whenEmpty }) => (
              <Fragment key={name}>
                {lead}
                <NumberField
                  label={label}
                  value={choices[name]}
                  placeholder={whenEmpty}
                  onCommit={(value) => choose({ [name]: value })}
                  onClear={() => choose({ [name]: undefined })}
                />
              </Fragment>
            ))}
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
      {problem && <Callout tone="error">{withoutFlags(problem)}</Callout>}
      {analysed?.result.warnings.map((warning) => (
        <Callout key={warning} tone="warning">
          {withoutFlags(warning)}
        </Callout>
      ))}
    </Panel>
  );
}
