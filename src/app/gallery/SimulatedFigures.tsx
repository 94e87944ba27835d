import { useEffect, useMemo, type ComponentType, type ReactNode } from 'react';
import { formatFixed } from '../../base/decimal';
import type { Settings } from '../../settings/settings';
import type { StudyResult } from '../../workflows/study/study';
import type { Dataset } from '../compare/shape-figures';
import { OriginContext } from '../export/origin';
import { orderFigure } from '../results/order-figure';
import { datasetsOf } from '../results/runs';
import { LinksPanel } from '../simulation/LinksPanel';
import { useSetting } from '../state/settings';
import { loadPrecomputed, useStudy } from '../state/study';
import { OpeningPrecomputed } from '../study/OpeningPrecomputed';
import { Snapshots } from '../study/Snapshots';
import { runsOf, studyOrigin } from '../study/use-study';
import { PanelGrid } from './PanelGrid';
import type { GalleryPanel } from './panels';
import { TablePanel } from './TablePanel';

export interface StudyProps {
  study: StudyResult;
}

/** Loads one of the precomputed studies for a figure. */
export function FromPrecomputed({
  convention,
  figure: Figure,
}: {
  convention: Settings['convention'];
  figure: ComponentType<StudyProps>;
}): ReactNode {
  useEffect(() => void loadPrecomputed(convention), [convention]);
  const study = useStudy(({ precomputed }) => precomputed[convention]);
  const origin = useMemo(() => study && studyOrigin(study, true), [study]);
  if (!study || !origin) return <OpeningPrecomputed />;
  return (
    <OriginContext value={origin}>
      <Figure study={study} />
    </OriginContext>
  );
}

export function SpectraFigure({
  study,
  panelsOf,
}: StudyProps & { panelsOf(datasets: Dataset[], maps: Settings['figureMaps']): GalleryPanel[] }): ReactNode {
  const maps = useSetting('figureMaps');
  const panels = useMemo(() => panelsOf(datasetsOf(runsOf(study)), maps), [panelsOf, study, maps]);
  return <PanelGrid panels={panels} arePairs={panels.length === 6} />;
}

export function SnapshotsFigure({ study }: StudyProps): ReactNode {
  return <Snapshots study={study} layout="figure-panels first-alone" />;
}

export function LinksFigure({ study }: StudyProps): ReactNode {
  return (
    <div className="figure-panels">
      <LinksPanel status={study.linked} />
    </div>
  );
}

export function OrderFigure({ study }: StudyProps): ReactNode {
  const panels = useMemo(
    () => [{ title: 'Alignment of bonds', figure: orderFigure(runsOf(study))! }],
    [study],
  );
  return <PanelGrid panels={panels} />;
}

export function PersistenceTable({ study: { linked, control } }: StudyProps): ReactNode {
  const [own, free] = [linked, control].map(({ means }) => [
    formatFixed(means!.persistence.mean, 2),
    formatFixed(means!.persistence.spread, 2),
  ]);
  return (
    <TablePanel
      title="Persistence length ℓ_p, in σ"
      name="persistence-lengths"
      head={['', 'Mean', 'Spread over chains', 'The paper’s mean', 'The paper’s spread']}
      rows={[
        ['With links', ...own, '14.33', '0.23'],
        ['Without links', ...free, '18.97', '0.05'],
      ]}
    />
  );
}
