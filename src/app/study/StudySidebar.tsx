import type { ReactNode } from 'react';
import { differ, pick, type Settings } from '../../settings/settings';
import { studyKeys } from '../../workflows/study/study';
import { Button } from '../controls/Button';
import { Choice } from '../controls/Choice';
import { CopyButton } from '../controls/CopyButton';
import { Group } from '../controls/Group';
import { FigureLink } from '../gallery/FigureLink';
import { changeSettings, useSettings, useSettingsStore } from '../state/settings';
import { startStudy, useShownSettings } from '../state/study';
import { particlesOf, remakeCommand, studyFacts, type Fact } from './describe';

function Facts({ facts }: { facts: Fact[] }): ReactNode {
  return (
    <dl className="facts">
      {facts.map(([name, value], n) => (
        <div key={n}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Remake({ settings }: { settings: Settings }): ReactNode {
  const command = remakeCommand(settings);
  return (
    <Group title="Repeat it on the command line">
      <code className="note">{command}</code>
      <div className="tools">
        <CopyButton label="Copy the command" text={() => command} />
      </div>
    </Group>
  );
}

function NextStudy({ shown, children }: { shown: Settings; children: ReactNode }): ReactNode {
  const keys = studyKeys(shown);
  const differs = useSettingsStore(({ settings }) => differ(settings, shown, keys));
  return (
    <Group title="Set up another study">
      <div className="tools">
        <Button look="primary" icon="play" onClick={startStudy}>
          Run it
        </Button>
        <Button disabled={!differs} onClick={() => changeSettings(pick(shown, keys))}>
          Take this one’s settings
        </Button>
      </div>
      {children}
    </Group>
  );
}

/**
 * Describes the study on show. The controls that it is given would describe some other system, so they fold away
 * meanwhile. In Compare they are the theory's, which stay.
 */
export default function StudySidebar({ children }: { children: ReactNode }): ReactNode {
  const { view, precomputed } = useSettings('view', 'precomputed');
  const shown = useShownSettings();
  const isCompared = view === 'compare';
  const offersConvention = precomputed && view !== 'mechanics';
  const title = `${precomputed ? 'Precomputed' : 'This'} study${shown ? `: ${particlesOf(shown)}` : ''}`;
  return (
    <>
      {(shown || precomputed) && (
        <Group key={view} title={title} open={!isCompared}>
          {shown && <Facts facts={studyFacts(shown, offersConvention ? ['convention'] : [])} />}
          {offersConvention && (
            <>
              <Choice name="convention" look="labelled" />
              <p className="note">
                Dynasor’s is the convention of <FigureLink figure="11">the paper’s figures</FigureLink>.
              </p>
            </>
          )}
        </Group>
      )}
      {isCompared || !(shown || precomputed)
        ? children
        : shown && (
            <>
              <Remake settings={shown} />
              <NextStudy shown={shown}>{children}</NextStudy>
            </>
          )}
    </>
  );
}
