import { useCallback, useMemo, type ReactNode } from 'react';
import { PAPER_MODEL } from '../../settings/presets';
import { OriginContext, THEORY_ORIGIN, type Origin } from '../export/origin';
import { useSetting } from '../state/settings';
import { useTheory, type Theory } from '../state/theory';
import { PanelGrid } from './PanelGrid';
import { theoryPanels, theoryRequest } from './panels';

/** The theory at the paper's parameters, wherever the sliders are. */
export function TheoryFigure({ system }: { system: 'bare' | 'linked' }): ReactNode {
  const maps = useSetting('figureMaps');
  const panels = useTheory(
    useCallback(
      async (theory: Theory) => theoryPanels(await theory.surfaces(theoryRequest(system, maps)), maps),
      [system, maps],
    ),
  );
  const origin = useMemo(
    (): Origin => () => ({ ...THEORY_ORIGIN(), settings: { ...PAPER_MODEL, system } }),
    [system],
  );
  return (
    <OriginContext value={origin}>
      {panels ? <PanelGrid panels={panels} /> : <p className="placeholder">Computing…</p>}
    </OriginContext>
  );
}
