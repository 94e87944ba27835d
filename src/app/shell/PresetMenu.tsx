import { useState, type ReactNode } from 'react';
import { PRESETS } from '../../settings/presets';
import { DEFAULTS, type Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { changeSettings, currentSettings } from '../state/settings';

const GROUPS = [...new Set(PRESETS.map((preset) => preset.group))];

function PresetDialog({ onClose }: { onClose(): void }): ReactNode {
  const apply = (values: Partial<Settings>): void => {
    onClose();
    changeSettings(values);
  };
  return (
    <Dialog title="Presets" onClose={onClose}>
      <div className="columns">
        {GROUPS.map((group) => (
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
      <div className="tools">
        <Button
          icon="reset"
          onClick={() => apply({ ...DEFAULTS, view: currentSettings().view, theme: currentSettings().theme })}
        >
          Reset all settings
        </Button>
      </div>
    </Dialog>
  );
}

export function PresetMenu(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Presets
      </Button>
      {open && <PresetDialog onClose={() => setOpen(false)} />}
    </>
  );
}
