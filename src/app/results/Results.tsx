import type { ComponentType, ReactNode } from 'react';
import type { Settings } from '../../settings/settings';
import { ActivityPanels } from './ActivityPanels';
import { Chains } from './Chains';
import { Correlations } from './Correlations';
import { CurrentPanels } from './CurrentPanels';
import { Links } from './Links';
import { MotionPanels } from './MotionPanels';
import { Network } from './Network';
import type { ResultsProps } from './runs';
import { Slices } from './Slices';
import { SpectraMaps } from './SpectraMaps';

export type ResultsTab = Exclude<Settings['results'], 'snapshots'>;

const TABS: Record<ResultsTab, ComponentType<ResultsProps>> = {
  links: Links,
  activity: ActivityPanels,
  chains: Chains,
  network: Network,
  spectra: SpectraMaps,
  slices: Slices,
  correlations: Correlations,
  currents: CurrentPanels,
  motion: MotionPanels,
};

/** The same panels serve the live run, the study and imported trajectories. */
export function Results({ tab, ...props }: ResultsProps & { tab: ResultsTab }): ReactNode {
  const Tab = TABS[tab];
  return (
    <div className="results">
      <Tab {...props} />
    </div>
  );
}
