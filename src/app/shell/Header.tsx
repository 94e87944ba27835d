import type { MouseEvent, ReactNode } from 'react';
import { toFragment } from '../../settings/link';
import { keysOf, PARAMETERS, type Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { linkTo } from '../state/address';
import { useTheme } from '../state/appearance';
import { changeSettings, currentSettings, useSettingsStore } from '../state/settings';
import { CopyButton } from './CopyButton';
import { PresetMenu } from './PresetMenu';

function Navigation(): ReactNode {
  const settings = useSettingsStore((state) => state.settings);
  const { options } = PARAMETERS.view;
  const open = (event: MouseEvent, view: Settings['view']): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    changeSettings({ view });
  };
  return (
    <nav aria-label="Views">
      {keysOf(options).map((view) => (
        <a
          key={view}
          href={toFragment({ ...settings, view })}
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
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" />
        Gelscope
      </h1>
      <Navigation />
      <div className="tools">
        <PresetMenu />
        <CopyButton label="Copy link" text={() => linkTo(currentSettings())} />
        <Button
          icon="theme"
          label={`Use the ${other} theme`}
          onClick={() => changeSettings({ theme: other })}
        />
      </div>
    </header>
  );
}
