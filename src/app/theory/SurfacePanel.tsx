import { useMemo, type ReactNode } from 'react';
import { PARAMETERS } from '../../settings/settings';
import { Choice, shownChoice } from '../controls/Choice';
import { PlotPanel } from '../plots/PlotPanel';
import { useSettings } from '../state/settings';
import { TheoryNotes } from './TheoryNotes';
import { surfaceFigure, useSurfaces } from './use-surfaces';

const DISPLAYS = ['surface', 'heatmap'] as const;

/** The theory at a glance: one spectrum over all k and ω. */
export function SurfacePanel({ className }: { className?: string }): ReactNode {
  const { pair, system, display } = useSettings('pair', 'system', 'display');
  const kind = shownChoice(display, DISPLAYS);
  const surfaces = useSurfaces(pair, system);
  const figure = useMemo(
    () => surfaces && surfaceFigure(surfaces, surfaces.request.pairs[0], kind, 'chosen'),
    [surfaces, kind],
  );
  return (
    <PlotPanel
      className={className}
      title={system === 'linked' ? 'Theory' : `Theory: ${PARAMETERS.system.options[system].toLowerCase()}`}
      tools={
        <>
          <Choice name="pair" />
          <Choice name="display" only={DISPLAYS} look="select" />
        </>
      }
      figure={figure}
      overlay={
        <div className="overlay">
          <TheoryNotes />
        </div>
      }
      caption="How strongly density fluctuates at each wave number k and frequency ω (paper’s units)."
    />
  );
}
