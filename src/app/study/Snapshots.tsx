import { useCallback, type ReactNode } from 'react';
import { controlIsTwin } from '../../settings/activity';
import type { Settings } from '../../settings/settings';
import type { Picture } from '../../workflows/run/picture';
import type { StudyResult } from '../../workflows/study/study';
import { Box } from '../box/Box';
import { BoxLegend, boxLegend } from '../box/BoxLegend';
import { ColourChoice } from '../box/ColourChoice';
import { motorShareOf, withMotorMarks } from '../box/motor-marks';
import { Panel } from '../plots/Panel';
import { studyLooks } from '../results/runs';
import { useSetting } from '../state/settings';

function Snapshot({
  title,
  caption,
  moment,
  picture,
  settings,
}: {
  title: string;
  caption: string;
  /** For a saved picture, whose source names the study's last step. */
  moment?: string;
  picture: Picture;
  settings: Settings;
}): ReactNode {
  const colour = useSetting('colour');
  const fetchPicture = useCallback(
    async () =>
      withMotorMarks(colour === 'cluster' ? picture : { ...picture, clusters: undefined }, settings, colour),
    [picture, settings, colour],
  );
  return (
    <Panel title={title} caption={caption}>
      <div className="plot-frame">
        <Box
          title={title}
          legend={boxLegend(colour, { motorShare: motorShareOf(settings) })}
          facts={{ run: moment, isOfOneReplica: true }}
          label={`${title}: the mixture in its periodic box.`}
          fetchPicture={fetchPicture}
          moving={false}
        />
      </div>
    </Panel>
  );
}

export function Snapshots({
  study: { pictures, settings },
  layout = 'grid three',
}: {
  study: StudyResult;
  layout?: string;
}): ReactNode {
  const looks = studyLooks(settings);
  return (
    <>
      <div className="toolbar">
        <ColourChoice stored={settings} />
        <BoxLegend motorShare={motorShareOf(settings)} />
      </div>
      <div className={layout}>
        <Snapshot
          title="At the fork"
          moment="Taken at step 0, before any link has formed"
          picture={pictures.start}
          settings={settings}
          caption="The equilibrated state that both runs start from."
        />
        <Snapshot
          title={looks.linked.name}
          picture={pictures.linked}
          settings={settings}
          caption="Look for clumps, and the voids between them."
        />
        <Snapshot
          title={looks.control.name}
          picture={pictures.control}
          settings={settings}
          caption={`The same time later, with ${controlIsTwin(settings) ? 'links but no drive' : 'no reactions'}.`}
        />
      </div>
    </>
  );
}
