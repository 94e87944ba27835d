import { useState, type ReactNode } from 'react';
import { EMBEDDABLE, parseSliders } from '../../settings/chosen-sliders';
import { REPLACED_KEYS } from '../../settings/mixture';
import { DEFAULTS, PARAMETERS, type Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Checkbox, Segments } from '../controls/Choice';
import { CopyButton } from '../controls/CopyButton';
import { Dialog } from '../controls/Dialog';
import { linkTo } from '../browser/address';
import { lessonIn } from '../lessons/visit';
import { changeSettings, currentSettings } from '../state/settings';
import { QrCode } from './QrCode';

const PURPOSES: Record<Settings['mode'], string> = {
  normal: 'The whole of Gelscope, as you have it now.',
  present: 'Two panels at a time in large type, for a projector.',
  embed: 'Only this view and any sliders that you tick, for an iframe.',
};

export default function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const [mode, setMode] = useState<Settings['mode']>('normal');
  const [sliders, setSliders] = useState(() => parseSliders(currentSettings().sliders));
  const link = linkTo({
    ...currentSettings(),
    mode,
    sliders: mode === 'embed' ? sliders.join() : DEFAULTS.sliders,
  });
  const frame = `<iframe src="${link.replaceAll('&', '&amp;').replaceAll('"', '%22')}" title="Gelscope" width="960" height="640" allowfullscreen></iframe>`;
  const idle: readonly string[] = currentSettings().coupled ? [...REPLACED_KEYS, 'alpha'] : [];
  const offered = Object.entries(EMBEDDABLE).filter(([key]) => !idle.includes(key) || sliders.includes(key));
  // A lesson has its own slider, and a figure of the paper has fixed parameters.
  const takesSliders = !lessonIn(currentSettings()) && currentSettings().view !== 'gallery';
  const present = (): void => {
    onClose();
    changeSettings({ mode: 'present' });
  };
  return (
    <Dialog title="Share" onClose={onClose}>
      <div className="columns">
        <div className="stack">
          <Segments<Settings['mode']>
            label="Kind of link"
            options={PARAMETERS.mode.options}
            value={mode}
            onChange={setMode}
          />
          <p>{PURPOSES[mode]}</p>
          {mode === 'embed' && takesSliders && (
            <fieldset className="ticks">
              <legend className="visually-hidden">Sliders to show</legend>
              {offered.map(([key, name]) => (
                <Checkbox
                  key={key}
                  label={name}
                  checked={sliders.includes(key)}
                  onChange={(checked) =>
                    setSliders(checked ? [...sliders, key] : sliders.filter((own) => own !== key))
                  }
                />
              ))}
            </fieldset>
          )}
          <textarea
            className="field"
            readOnly
            rows={4}
            aria-label={mode === 'embed' ? 'HTML to embed' : 'Link'}
            value={mode === 'embed' ? frame : link}
          />
          <div className="tools">
            <CopyButton label="Copy link" text={() => link} />
            {mode === 'embed' && <CopyButton label="Copy HTML" text={() => frame} />}
            {mode === 'present' && (
              <Button look="primary" onClick={present}>
                Present now
              </Button>
            )}
          </div>
          {/^(localhost|127\.)/.test(location.hostname) && (
            <Callout>
              This address works only on this computer. To share it with a room, put Gelscope on a static
              host.
            </Callout>
          )}
        </div>
        <QrCode text={link} />
      </div>
    </Dialog>
  );
}
