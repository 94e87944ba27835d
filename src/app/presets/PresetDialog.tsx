import type { ReactNode } from 'react';
import { PRESETS, type Preset } from '../../settings/presets';
import { DEFAULTS, pick, type Settings } from '../../settings/settings';
import { START } from '../../settings/start';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { FigureNumbers } from '../gallery/FigureNumbers';
import { changeSettings, currentSettings } from '../state/settings';
import { UserPresets } from './UserPresets';

const COLUMNS: Preset['group'][][] = [['Both halves', 'Theory'], ['Simulation']];

export default function PresetDialog({ onClose }: { onClose(): void }): ReactNode {
  const apply = (values: Partial<Settings>): void => {
    onClose();
    changeSettings(values);
  };
  // How the page looks belongs to the room, and not to a preset.
  const applyWhole = (values: Partial<Settings>): void =>
    apply({ ...DEFAULTS, ...values, ...pick(currentSettings(), ['theme', 'mode']) });
  return (
    <Dialog title="Presets" onClose={onClose}>
      <FigureNumbers onOpen={onClose} />
      <div className="columns">
        {COLUMNS.map((groups) => (
          <div key={groups[0]} className="stack">
            {groups.map((group) => (
              <section key={group}>
                <h3>{group}</h3>
                {PRESETS.filter((preset) => preset.group === group).map(({ name, description, values }) => (
                  <button key={name} type="button" className="preset" onClick={() => apply(values)}>
                    <strong>{name}</strong> <span>{description}</span>
                  </button>
                ))}
              </section>
            ))}
          </div>
        ))}
        <UserPresets onApply={applyWhole} />
      </div>
      <div className="tools">
        <Button icon="reset" onClick={() => applyWhole({ ...START, view: currentSettings().view })}>
          Reset all settings
        </Button>
      </div>
    </Dialog>
  );
}
