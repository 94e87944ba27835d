import type { ComponentType, ReactNode } from 'react';
import type { Settings } from '../../settings/settings';
import { Choice } from '../controls/Choice';
import { Fit } from '../fit/Fit';
import { useSetting } from '../state/settings';
import { TheoryNotes } from '../theory/TheoryNotes';
import type { Subject } from './subject';
import { Mapping, MismatchNote } from './tabs/Mapping';
import { Ratio } from './tabs/Ratio';
import { Shapes } from './tabs/Shapes';
import { Shares } from './tabs/Shares';
import { Widths } from './tabs/Widths';

function FitToRun({ runs }: Subject): ReactNode {
  return <Fit data={runs[0].result.spectra} />;
}

const TABS: Record<Settings['comparison'], ComponentType<Subject>> = {
  shapes: Shapes,
  widths: Widths,
  ratio: Ratio,
  shares: Shares,
  mapping: Mapping,
  fit: FitToRun,
};

export function Comparison(subject: Subject): ReactNode {
  const tab = useSetting('comparison');
  const Tab = TABS[tab];
  return (
    <>
      {tab !== 'shares' && tab !== 'mapping' && (
        <div className="toolbar">
          <Choice name="pair" />
        </div>
      )}
      <Tab {...subject} />
      {tab !== 'mapping' && tab !== 'fit' && <MismatchNote system={subject.system} />}
      <TheoryNotes />
    </>
  );
}
