import { useMemo, type ReactNode } from 'react';
import { logSpace } from '../../../numerics/arrays';
import type { Variant } from '../../../theory/systems';
import { nearestShell } from '../../compare/shape-figures';
import { OriginContext } from '../../export/origin';
import type { Line } from '../../plots/figure';
import { PlotPanel } from '../../plots/PlotPanel';
import { LOOKS } from '../../results/runs';
import { useSetting, useTheorySettings } from '../../state/settings';
import { useSummary } from '../../state/summary';
import { OpeningPrecomputed } from '../../study/OpeningPrecomputed';
import { useStudyRuns } from '../../study/use-study';
import { SYSTEM_LOOKS } from '../../theory/labels';
import { BEFORE, lessonFigure, RIPPLE_LEFT, rippleFacts, rippleLine } from '../figures';
import { useChainDecay, useFieldDecay } from '../use-decays';
import { lessonStart } from '../visit';
import type { StageProps } from './stage';

const TIMES = logSpace(0.05, 300, 80);
/** The lesson's own start, since one from a link may have collapsed. */
const AT_START: Variant = { settings: lessonStart('limits'), system: 'linked' };
const FIRST_CURVE = { ...BEFORE, name: `The paper’s theory at v = ${AT_START.settings.v}` };

/** A mixture that the theory says has collapsed gets no curve. */
function useStableTheory(): Variant | undefined {
  const settings = useTheorySettings();
  const isStable = useSummary(({ solution }) => solution !== undefined && settings.v > solution.vMin);
  return useMemo(() => (isStable ? { settings, system: 'linked' } : undefined), [settings, isStable]);
}

export function Theories({ hasPredicted }: StageProps): ReactNode {
  const { runs, origin } = useStudyRuns();
  const gel = runs.at(0);
  const spectra = gel?.result.spectra;
  const k = useSetting('k');
  const q = spectra?.shells[nearestShell(spectra, k)].q ?? k;
  const stable = useStableTheory();
  const paper = useFieldDecay(hasPredicted ? stable : undefined, 'AA', q, TIMES);
  // The task ends in a collapse, which takes the theory's curve away just as the explanation speaks of it.
  const isMoved = useSetting('v') !== AT_START.settings.v;
  const paperBefore = useFieldDecay(hasPredicted && isMoved ? AT_START : undefined, 'AA', q, TIMES);
  const chains = useChainDecay(hasPredicted ? gel?.chain : undefined, q, TIMES);
  const figure = useMemo(() => {
    if (!spectra) return undefined;
    const lines: Line[] = [rippleLine(spectra, q, LOOKS.simulation)];
    if (chains) lines.unshift({ ...SYSTEM_LOOKS.chains, x: TIMES, y: chains });
    if (paperBefore) lines.unshift({ ...FIRST_CURVE, x: TIMES, y: paperBefore });
    if (paper)
      lines.unshift({ ...SYSTEM_LOOKS.linked, name: 'The paper’s theory', bold: true, x: TIMES, y: paper });
    return lessonFigure(
      { title: 'Time', scale: 'log', range: [TIMES[0], TIMES.at(-1)!] },
      RIPPLE_LEFT,
      lines,
      { ...rippleFacts(q, spectra), hasTheory: (paper ?? paperBefore) !== undefined },
    );
  }, [spectra, q, paper, paperBefore, chains]);
  if (!gel) return <OpeningPrecomputed />;
  return (
    <OriginContext value={origin}>
      <div className="grid one">
        <PlotPanel
          title="A ripple fading"
          figure={figure}
          caption="The simulation has the paper’s 29,000 particles, and was run in advance. The time axis is logarithmic."
        />
      </div>
    </OriginContext>
  );
}
