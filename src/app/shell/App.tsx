import { lazy, Suspense, useLayoutEffect, type ComponentType, type ReactNode } from 'react';
import { PARAMETERS, type Settings } from '../../settings/settings';
import { useTheme } from '../browser/appearance';
import { Pager } from '../share/Pager';
import { useData } from '../state/data-shown';
import { useSettings } from '../state/settings';
import { useSummaryUpdates } from '../state/summary';
import ExploreView from '../views/ExploreView';
import { Confirmation } from './Confirmation';
import { EmbedBar } from './EmbedBar';
import { ErrorBoundary } from './ErrorBoundary';
import { Header } from './Header';
import { Notices } from './Notices';
import { Sidebar } from './Sidebar';

/** The bare address opens the first of these, so it comes with the page. */
const VIEWS: Record<Settings['view'], ComponentType> = {
  explore: ExploreView,
  theory: lazy(() => import('../views/TheoryView')),
  simulation: lazy(() => import('../views/SimulationView')),
  mechanics: lazy(() => import('../views/MechanicsView')),
  study: lazy(() => import('../views/StudyView')),
  compare: lazy(() => import('../views/CompareView')),
  data: lazy(() => import('../views/DataView')),
  lessons: lazy(() => import('../views/LessonsView')),
  gallery: lazy(() => import('../views/GalleryView')),
};

/** A component of its own, so that a moving slider does not render the whole page. */
function SummaryUpdates(): null {
  useSummaryUpdates();
  return null;
}

export function App(): ReactNode {
  const { view, mode } = useSettings('view', 'mode');
  const theme = useTheme();
  const View = VIEWS[view];
  const showsTrajectory = useData(({ shown }) => shown === 'trajectory');
  // Of the user's data, only a trajectory has anything to set there.
  const hasParameters = view === 'data' ? showsTrajectory : view !== 'lessons' && view !== 'gallery';
  const hasSidebar = mode !== 'embed' && hasParameters;
  useLayoutEffect(() => {
    document.documentElement.setAttribute('data-theme', theme);
    document.documentElement.setAttribute('data-mode', mode);
    document.title = view === 'explore' ? 'Gelscope' : `${PARAMETERS.view.options[view]} · Gelscope`;
  }, [theme, mode, view]);
  return (
    <div className={hasSidebar ? 'app' : 'app no-sidebar'}>
      <SummaryUpdates />
      {mode === 'embed' ? <EmbedBar /> : <Header />}
      <Notices />
      {hasSidebar && <Sidebar />}
      <main key={view} tabIndex={-1}>
        <ErrorBoundary>
          <Suspense>
            <View />
          </Suspense>
        </ErrorBoundary>
        {mode === 'present' && <Pager />}
      </main>
      <Confirmation />
    </div>
  );
}
