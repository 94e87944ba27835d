import { useMemo, type ComponentType, type ReactNode } from 'react';
import { Shapes } from '../compare/tabs/Shapes';
import { Widths } from '../compare/tabs/Widths';
import { LIVE_ORIGIN } from '../export/live-origin';
import { OriginContext } from '../export/origin';
import { LOOKS } from '../results/runs';
import { LinksPanel } from '../simulation/LinksPanel';
import { LivePanel } from '../simulation/LivePanel';
import { useLive, useLiveRun } from '../state/live';
import { useStudyRuns } from '../study/use-study';
import { PausedNote } from '../simulation/PausedNote';
import { StrainNote } from '../simulation/StrainNote';
import { CurvePanel, useSystemVariants } from '../theory/CurvePanel';
import { SurfacePanel } from '../theory/SurfacePanel';
import type { LessonName } from './lessons';

function FreeLinkers(): ReactNode {
  const all = useSystemVariants();
  const bare = useMemo(() => [{ ...all[0], colour: 'X', style: 'solid' } as const], [all]);
  return (
    <div className="grid">
      <CurvePanel quantity="decay" variants={bare} />
      <CurvePanel
        quantity="frequencyCut"
        variants={bare}
        caption="The same ripple, frequency by frequency."
      />
    </div>
  );
}

function ThreeSystems(): ReactNode {
  return (
    <div className="grid one">
      <CurvePanel
        quantity="frequencyCut"
        variants={useSystemVariants()}
        caption="The width is where a curve turns down."
      />
    </div>
  );
}

function Collapse(): ReactNode {
  return (
    <div className="grid one">
      <SurfacePanel />
    </div>
  );
}

function Gelation(): ReactNode {
  const status = useLive((live) => live.status);
  return (
    <OriginContext value={LIVE_ORIGIN}>
      <div className="grid">
        <LivePanel />
        <LinksPanel status={status} />
      </div>
    </OriginContext>
  );
}

function Window(): ReactNode {
  useLiveRun('spectra');
  const spectra = useLive((live) => live.spectra);
  const runs = useMemo(() => [{ look: LOOKS.simulation, result: { spectra } }], [spectra]);
  return (
    <OriginContext value={LIVE_ORIGIN}>
      <PausedNote />
      <StrainNote />
      <Widths runs={runs} waiting="Collecting a full window of samples…" dataOnly />
    </OriginContext>
  );
}

function Limits(): ReactNode {
  const { runs: all, origin } = useStudyRuns();
  // The lesson is about the paper's theory alone.
  const runs = useMemo(() => all.map((run) => ({ ...run, chain: undefined })), [all]);
  return (
    <OriginContext value={origin}>
      {runs.length ? (
        <Shapes runs={runs} waiting="" />
      ) : (
        <p className="placeholder">Opening the precomputed study…</p>
      )}
    </OriginContext>
  );
}

/** What each lesson shows beside its text. */
export const STAGES: Record<LessonName, ComponentType> = {
  spectrum: FreeLinkers,
  linking: ThreeSystems,
  collapse: Collapse,
  gelation: Gelation,
  window: Window,
  limits: Limits,
};
