import type { ComponentType, ReactNode } from 'react';
import type { Settings } from '../../settings/settings';
import { Choice, Flag } from '../controls/Choice';
import { PairOrContrast } from '../controls/PairOrContrast';
import { partFor } from '../controls/tab-layout';
import { Fit } from '../fit/Fit';
import { countsOf } from '../results/runs';
import { useSetting, useSettings } from '../state/settings';
import { TheoryNotes } from '../theory/TheoryNotes';
import { ActivityNote } from './ActivityNote';
import { ChainNote } from './ChainNote';
import { MismatchNote } from './MismatchNote';
import type { Subject } from './subject';
import { Mapping } from './tabs/Mapping';
import { Ratio } from './tabs/Ratio';
import { Shapes } from './tabs/Shapes';
import { Shares } from './tabs/Shares';
import { Steps } from './tabs/Steps';
import { Widths } from './tabs/Widths';

function FitToRun({ runs }: Subject): ReactNode {
  const [run] = runs;
  const { spectra, frames, dimensions } = run.result;
  return <Fit data={spectra && { spectra, frames, dimensions, counts: countsOf(run), units: run.units }} />;
}

/** A link to the shares has them first. */
function ParametersAndLinks(subject: Subject): ReactNode {
  const panels = [<Mapping key="mapping" {...subject} />, <Shares key="shares" {...subject} />];
  return useSetting('comparison') === 'shares' ? panels.toReversed() : panels;
}

const TABS: Record<Exclude<Settings['comparison'], 'shares'>, ComponentType<Subject>> = {
  shapes: Shapes,
  widths: Widths,
  ratio: Ratio,
  steps: Steps,
  mapping: ParametersAndLinks,
  fit: FitToRun,
};

export function Comparison(subject: Subject): ReactNode {
  const tab = partFor(useSetting('comparison'));
  const { pair, contrast } = useSettings('pair', 'contrast');
  const Tab = TABS[tab];
  const { chain } = subject.runs[0];
  const isDataOnly = tab === 'ratio' && subject.runs.at(1)?.isTwin;
  const hasCurves = !isDataOnly && (tab === 'shapes' || tab === 'widths' || tab === 'ratio');
  const showsChains = !useSetting('paperOnly') && hasCurves;
  return (
    <>
      {tab !== 'mapping' && (
        <div className="toolbar">
          {tab === 'steps' ? <Choice name="pair" /> : <PairOrContrast />}
          {chain && hasCurves && <Flag name="paperOnly" />}
        </div>
      )}
      {!isDataOnly && <ActivityNote system={subject.system} />}
      <Tab {...subject} />
      {chain && (showsChains || tab === 'steps') && (
        <ChainNote chain={chain} pair={contrast && tab !== 'steps' ? 'contrast' : pair} isActivityTold />
      )}
      {!isDataOnly && tab !== 'fit' && tab !== 'steps' && <MismatchNote system={subject.system} />}
      {!isDataOnly && tab !== 'steps' && <TheoryNotes />}
    </>
  );
}
