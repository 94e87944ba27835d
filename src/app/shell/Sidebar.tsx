import type { ReactNode } from 'react';
import { useHelp } from '../controls/help';
import { SimulationControls, StudyControls } from '../simulation/SimulationControls';
import { useSetting } from '../state/settings';
import { TheoryControls } from '../theory/TheoryControls';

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

export function Sidebar(): ReactNode {
  const view = useSetting('view');
  const simulationFirst = view === 'simulation' || view === 'study';
  return (
    <aside className="sidebar" aria-label="Parameters">
      <div key={String(simulationFirst)} className="sidebar-controls">
        {view === 'study' && <StudyControls />}
        {!simulationFirst && <TheoryControls open />}
        {view !== 'theory' && <SimulationControls open={simulationFirst} />}
      </div>
      <Help />
    </aside>
  );
}
