import { lazy, Suspense, useState, type ReactNode } from 'react';
import type { Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { Group } from '../controls/Group';
import { useHelp } from '../controls/help';
import {
  AnalysisControls,
  CoupledControls,
  SimulationControls,
  StudyControls,
} from '../simulation/SimulationControls';
import { useSettings } from '../state/settings';
import { showsStudy } from '../study/view-change';
import { TheoryControls } from '../theory/TheoryControls';
import { ErrorBoundary } from './ErrorBoundary';

const StudySidebar = lazy(() => import('../study/StudySidebar'));

function Help(): ReactNode {
  const { name, help } = useHelp();
  return (
    <p className="help" aria-hidden="true">
      {name ? (
        <>
          <strong>{name}.</strong> {help}
        </>
      ) : (
        'Point at a control to see what it means. Fields take expressions, such as 2pi/100.'
      )}
    </p>
  );
}

function Controls({ view, coupled, source }: Pick<Settings, 'view' | 'coupled' | 'source'>): ReactNode {
  if (view === 'theory' || (view === 'compare' && source === 'study')) return <TheoryControls />;
  if (view === 'data') {
    return (
      <Group title="Measuring spectra" open>
        <AnalysisControls live={false} />
      </Group>
    );
  }
  const isSimulated = view === 'simulation' || view === 'mechanics' || view === 'study';
  return (
    <>
      {(view === 'study' || (view === 'mechanics' && source === 'study')) && <StudyControls />}
      {(coupled || !isSimulated) && <TheoryControls withModel={!isSimulated} />}
      {coupled ? <CoupledControls /> : <SimulationControls key={String(isSimulated)} open={isSimulated} />}
    </>
  );
}

export function Sidebar(): ReactNode {
  const [open, setOpen] = useState(false);
  const { view, coupled, source } = useSettings('view', 'coupled', 'source');
  const controls = <Controls view={view} coupled={coupled} source={source} />;
  return (
    <aside className={open ? 'sidebar open' : 'sidebar'} aria-label="Parameters">
      <Button className="sidebar-toggle" aria-expanded={open} onClick={() => setOpen(!open)}>
        {open ? 'Hide the parameters' : 'Show the parameters'}
      </Button>
      <div className="sidebar-controls">
        {showsStudy({ view, source }) ? (
          <ErrorBoundary>
            <Suspense>
              <StudySidebar>{controls}</StudySidebar>
            </Suspense>
          </ErrorBoundary>
        ) : (
          controls
        )}
      </div>
      <Help />
    </aside>
  );
}
