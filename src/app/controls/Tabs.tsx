import type { ReactNode } from 'react';
import type { ChoiceParameter } from '../../settings/parameter';
import { PARAMETERS, type Settings } from '../../settings/settings';
import { changeSettings, useSetting } from '../state/settings';
import { Segments, shownChoice } from './Choice';
import { allParts, partFor, tabsOffering, type TabKey } from './tab-layout';

interface Props<Key extends TabKey> {
  name: Key;
  /** The parts to offer, if not all. The first is shown when the setting is another. */
  only?: readonly Settings[Key][];
  /** Other names for some of the parts. */
  renamed?: Record<string, string>;
}

/** A view's tabs, and beside them the parts of the open one if it has several. */
export function Tabs<Key extends TabKey>({ name, only, renamed }: Props<Key>): ReactNode {
  const parameter: ChoiceParameter = PARAMETERS[name];
  const offered = only ?? allParts(name);
  const shown = shownChoice(partFor(useSetting(name)), offered);
  const tabs = tabsOffering(name, offered);
  const [open, parts] = Object.entries(tabs).find(([, own]) => own.includes(shown))!;
  const names = { ...parameter.options, ...renamed };
  return (
    <div className="tab-bar">
      <Segments
        tabs
        label={parameter.name}
        options={Object.fromEntries(Object.keys(tabs).map((tab) => [tab, tab]))}
        value={open}
        onChange={(tab) => changeSettings({ [name]: tabs[tab][0] })}
      />
      {parts.length > 1 && (
        <Segments<string>
          label={`Part of ${open}`}
          options={Object.fromEntries(parts.map((part) => [part, names[part]]))}
          value={shown}
          onChange={(part) => changeSettings({ [name]: part })}
        />
      )}
    </div>
  );
}
