import { useEffect, useState, type FormEvent, type ReactNode } from 'react';
import {
  MAX_NAME_LENGTH,
  MAX_PRESETS_BYTES,
  mergePresets,
  parsePresets,
  writePresets,
} from '../../formats/presets-file';
import { blobSource } from '../../formats/stream/source';
import { namingFile, readText } from '../../formats/stream/text';
import { messageOf } from '../../base/input-error';
import type { Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { download, FileButton } from '../controls/files';
import { confirmLoss } from '../state/confirm';
import { currentSettings } from '../state/settings';
import { changePresets, clearPresets, loadPresets } from './preset-store';

export function UserPresets({ onApply }: { onApply(values: Partial<Settings>): void }): ReactNode {
  const [{ presets, problem, unreadable }, setStored] = useState(loadPresets);
  const [name, setName] = useState('');
  const [error, setError] = useState<string>();

  useEffect(() => {
    const refresh = (): void => setStored(loadPresets());
    window.addEventListener('storage', refresh);
    return () => window.removeEventListener('storage', refresh);
  }, []);

  async function attempt(action: () => unknown): Promise<void> {
    try {
      await action();
      setError(undefined);
    } catch (failure) {
      setError(messageOf(failure));
    }
    setStored(loadPresets());
  }

  function add(event: FormEvent): void {
    event.preventDefault();
    void attempt(() => {
      changePresets((own) => mergePresets(own, [{ name: name.trim(), values: currentSettings() }]));
      setName('');
    });
  }

  async function remove(doomed: string): Promise<void> {
    const agreed = await confirmLoss({
      title: 'Delete this preset?',
      text: doomed,
      yes: 'Delete it',
      no: 'Keep it',
    });
    if (agreed) changePresets((own) => own.filter((preset) => preset.name !== doomed));
  }

  async function importFile(file: File): Promise<void> {
    const added = await namingFile(file, async () =>
      parsePresets(await readText(blobSource(file, file.name), MAX_PRESETS_BYTES)),
    );
    changePresets((own) => mergePresets(own, added));
  }

  function setAside(): void {
    download('gelscope-presets-unreadable.json', unreadable!);
    clearPresets();
  }

  return (
    <section className="own-presets">
      <h3>Yours</h3>
      {presets.map((preset) => (
        <div key={preset.name} className="preset-row">
          <button type="button" className="preset" onClick={() => onApply(preset.values)}>
            <strong>{preset.name}</strong>
          </button>
          <Button
            icon="close"
            look="quiet"
            label={`Delete ${preset.name}`}
            onClick={() => attempt(() => remove(preset.name))}
          />
        </div>
      ))}
      <form className="tools" onSubmit={add}>
        <input
          className="field"
          aria-label="Name for the current settings"
          placeholder="Name these settings"
          maxLength={MAX_NAME_LENGTH}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <Button type="submit" disabled={!name.trim() || Boolean(problem)}>
          Save
        </Button>
      </form>
      <div className="tools">
        <FileButton label="Import…" onFiles={([file]) => attempt(() => importFile(file))} />
        <Button
          disabled={presets.length === 0}
          onClick={() => download('gelscope-presets.json', writePresets(presets))}
        >
          Export
        </Button>
      </div>
      {(problem ?? error) && <Callout tone="error">{problem ?? error}</Callout>}
      {unreadable !== undefined && (
        <Button onClick={() => attempt(setAside)}>Download them and start afresh</Button>
      )}
    </section>
  );
}
