import { lazy, type MouseEvent, type ReactNode } from 'react';
import { toFragment } from '../../settings/link';
import { keysOf, PARAMETERS, type Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { useTheme } from '../browser/appearance';
import { linkedSettings } from '../lessons/visit';
import { changeSettings, settingsAfter, useSetting, useSettingsStore } from '../state/settings';
import { useHasOwnStudy, viewChange } from '../study/view-change';
import { DialogButton } from './DialogButton';

const PresetDialog = lazy(() => import('../presets/PresetDialog'));
const ShareDialog = lazy(() => import('../share/ShareDialog'));

function Navigation(): ReactNode {
  const { settings, visit } = useSettingsStore();
  const hasOwnStudy = useHasOwnStudy();
  const { options } = PARAMETERS.view;
  const changeTo = (view: Settings['view']): Partial<Settings> =>
    viewChange(visit?.own ?? settings, view, hasOwnStudy);
  const open = (event: MouseEvent, view: Settings['view']): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    changeSettings(changeTo(view));
  };
  return (
    <nav aria-label="Views">
      {keysOf(options)
        .filter((view) => view !== 'gallery')
        .map((view) => (
          <a
            key={view}
            href={toFragment(linkedSettings(settingsAfter(changeTo(view))))}
            aria-current={view === settings.view ? 'page' : undefined}
            onClick={(event) => open(event, view)}
          >
            {options[view]}
          </a>
        ))}
    </nav>
  );
}

export function Header(): ReactNode {
  const isPresenting = useSetting('mode') === 'present';
  // A lesson sets the sliders itself.
  const isInLessons = useSetting('view') === 'lessons';
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  return (
    <header className="header">
      <Button className="skip" onClick={() => document.querySelector('main')!.focus()}>
        Skip to the plots
      </Button>
      <h1>
        <img src="./icon.svg" alt="" />
        Gelscope
      </h1>
      <Navigation />
      <div className="tools">
        {!isInLessons && <DialogButton label="Presets" dialog={PresetDialog} />}
        <DialogButton label="Share" dialog={ShareDialog} />
        {isPresenting && (
          <Button
            icon="close"
            label="Leave the presentation"
            onClick={() => changeSettings({ mode: 'normal' })}
          />
        )}
        <Button
          icon="theme"
          label={`Use the ${other} theme`}
          onClick={() => changeSettings({ theme: other })}
        />
      </div>
    </header>
  );
}
