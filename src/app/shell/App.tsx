import { lazy, Suspense, useLayoutEffect, type ComponentType, type ReactNode } from 'react';
import { PARAMETERS, type Settings } from '../../settings/settings';
import { useTheme } from '../state/appearance';
import { useSetting } from '../state/settings';
import { useSummaryUpdates } from '../state/summary';
import { Confirmation } from './Confirmation';
import { ErrorBoundary } from './ErrorBoundary';
import { Header } from './Header';
import { Notices } from './Notices';
import { Sidebar } from './Sidebar';

const VIEWS: Record<Settings['view'], ComponentType> = {
  explore: lazy(() => import('../views/ExploreView')),
  theory: lazy(() => import('../views/TheoryView')),
  simulation: lazy(() => import('../views/SimulationView')),
  study: lazy(() => import('../views/StudyView')),
  compare: lazy(() => import('../views/CompareView')),
};

/** A component of its own, so that a moving slider does not render the whole page. */
function SummaryUpdates(): null {
  useSummaryUpdates();
  return null;
}

export function App(): ReactNode {
  const view = useSetting('view');
  const theme = useTheme();
  const View = VIEWS[view];
  useLayoutEffect(() => {
    document.documentElement.setAttribute('data-theme', theme);
    document.title = view === 'explore' ? 'Gelscope' : `${PARAMETERS.view.options[view]} · Gelscope`;
  }, [theme, view]);
  return (
    <div className="app">
      <SummaryUpdates />
      <Header />
      <Sidebar />
      <main>
        <ErrorBoundary key={view}>
          <Suspense>
            <View />
          </Suspense>
        </ErrorBoundary>
      </main>
      <Notices />
      <Confirmation />
    </div>
  );
}
