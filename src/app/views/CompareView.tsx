import type { ReactNode } from 'react';
import type { Settings } from '../../settings/settings';
import { SOURCES } from '../compare/sources';
import { Choice } from '../controls/Choice';
import { allParts } from '../controls/tab-layout';
import { Tabs } from '../controls/Tabs';
import { RestartAverages } from '../simulation/RestartAverages';
import { useSetting } from '../state/settings';
import { useHasTwin } from '../study/use-study';

/** Only a study has a control, and an imported run has no settings. A part that a link asks for stays, and says so. */
function partsFor(source: Settings['source'], chosen: Settings['comparison']): Settings['comparison'][] {
  if (source === 'measured') return ['fit'];
  const lacking = { study: [], live: ['ratio'], trajectory: ['ratio', 'steps'] }[source] as string[];
  return allParts('comparison').filter((part) => part === chosen || !lacking.includes(part));
}

export default function CompareView(): ReactNode {
  const source = useSetting('source');
  const comparison = useSetting('comparison');
  const Source = SOURCES[source];
  const hasTwin = useHasTwin() && source === 'study';
  return (
    <>
      <div className="toolbar spread chrome">
        <Tabs
          name="comparison"
          only={partsFor(source, comparison)}
          renamed={hasTwin ? { ratio: 'Active over passive' } : undefined}
        />
        <div className="tools">
          {source === 'live' && <RestartAverages />}
          <Choice name="source" look="labelled" />
        </div>
      </div>
      <Source />
    </>
  );
}
