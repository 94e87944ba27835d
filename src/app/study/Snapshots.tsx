import { useCallback, type ReactNode } from 'react';
import type { Picture } from '../../workflows/run/picture';
import type { StudyResult } from '../../workflows/study/study';
import { Box } from '../box/Box';
import { BoxLegend } from '../box/BoxLegend';
import { Choice } from '../controls/Choice';
import { Panel } from '../plots/Panel';
import { useSetting } from '../state/settings';

function Snapshot({
  title,
  caption,
  picture,
}: {
  title: string;
  caption: string;
  picture: Picture;
}): ReactNode {
  const byCluster = useSetting('colour') === 'cluster';
  const fetchPicture = useCallback(
    async () => (byCluster ? picture : { ...picture, clusters: undefined }),
    [picture, byCluster],
  );
  return (
    <Panel title={title} caption={caption}>
      <div className="plot-frame">
        <Box
          label={`${title}: the mixture in its periodic box.`}
          fetchPicture={fetchPicture}
          moving={false}
        />
      </div>
    </Panel>
  );
}

export function Snapshots({ pictures }: Pick<StudyResult, 'pictures'>): ReactNode {
  return (
    <>
      <div className="toolbar">
        <Choice name="colour" look="labelled" only={['species', 'cluster']} />
        <BoxLegend />
      </div>
      <div className="grid three">
        <Snapshot
          title="At the fork"
          picture={pictures.start}
          caption="The equilibrated state that both runs start from."
        />
        <Snapshot
          title="Linked run"
          picture={pictures.linked}
          caption="Look for clumps, and the voids between them."
        />
        <Snapshot
          title="Control"
          picture={pictures.control}
          caption="The same time later, with no reactions."
        />
      </div>
    </>
  );
}
