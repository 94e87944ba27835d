import type { ReactNode } from 'react';
import { parseSliders } from '../../settings/chosen-sliders';
import { linkTo } from '../browser/address';
import { Pager } from '../share/Pager';
import { useSettingsStore } from '../state/settings';
import { ChosenSliders } from './ChosenSliders';

/** All that an embedded view keeps of the header and the sidebar. */
export function EmbedBar(): ReactNode {
  const settings = useSettingsStore((state) => state.settings);
  return (
    <header className="embed-bar toolbar">
      <h1 className="visually-hidden">Gelscope</h1>
      {settings.view !== 'gallery' && <ChosenSliders names={parseSliders(settings.sliders)} />}
      <Pager />
      <a href={linkTo({ ...settings, mode: 'normal' })} target="_blank" rel="noreferrer">
        Open in Gelscope
      </a>
    </header>
  );
}
