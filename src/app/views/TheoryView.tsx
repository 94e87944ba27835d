import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { toPin } from '../../settings/pin';
import type { Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { Tabs } from '../controls/Tabs';
import { provenanceFor, THEORY_ORIGIN } from '../export/origin';
import { save } from '../export/save';
import { changeSettings, currentSettings, useSetting, useSettings } from '../state/settings';
import { startTask } from '../browser/task';
import { MissingModels } from '../theory/overlays/MissingModels';
import { Linker } from '../theory/questions/Linker';
import { Overlays } from '../theory/questions/Overlays';
import { Potentials } from '../theory/questions/Potentials';
import { Rates } from '../theory/questions/Rates';
import { Relaxation } from '../theory/questions/Relaxation';
import { Spectrum } from '../theory/questions/Spectrum';
import { Stability } from '../theory/questions/Stability';
import { TheoryNotes } from '../theory/TheoryNotes';

const Equations = lazy(() => import('../theory/Equations'));

const QUESTIONS: Record<Settings['question'], ComponentType> = {
  spectrum: Spectrum,
  rates: Rates,
  relaxation: Relaxation,
  potentials: Potentials,
  stability: Stability,
  overlay: Overlays,
  linker: Linker,
};

function theoryNpz(): Promise<Uint8Array> {
  return startTask((worker) => worker.theoryNpz(currentSettings(), provenanceFor(THEORY_ORIGIN))).result;
}

function Tools(): ReactNode {
  const pin = (): void => {
    const settings = currentSettings();
    const drawsPin =
      settings.question === 'relaxation' || (settings.question === 'spectrum' && settings.display === 'cuts');
    changeSettings({ pin: toPin(settings), ...(!drawsPin && { question: 'overlay', overlay: 'pin' }) });
  };
  return (
    <div className="tools">
      {useSetting('pin') && <Button onClick={() => changeSettings({ pin: '' })}>Unpin</Button>}
      <Button onClick={pin}>Pin this state</Button>
      <Button
        icon="download"
        label="Save all spectra as NumPy .npz"
        onClick={() => save('gelscope-theory.npz', theoryNpz)}
      />
    </div>
  );
}

export default function TheoryView(): ReactNode {
  const { question, overlay } = useSettings('question', 'overlay');
  const Question = QUESTIONS[question];
  return (
    <>
      <div className="toolbar spread chrome">
        <Tabs name="question" />
        <Tools />
      </div>
      <Question />
      {/* Its space is kept, so that plots do not jump when a note appears under a moving slider. */}
      <div className="notes">
        {question !== 'linker' && <TheoryNotes />}
        {question === 'overlay' && overlay === 'models' && <MissingModels />}
      </div>
      <Suspense fallback={<div className="panel equations" />}>
        <Equations />
      </Suspense>
    </>
  );
}
