import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../../base/decimal';
import { disagreement, type Curve, type Disagreement } from '../../../workflows/compare/comparison';
import { Button } from '../../controls/Button';
import { changeSettings } from '../../state/settings';
import { Callout } from '../../controls/Callout';
import { timesAsLarge } from '../../results/describe';
import { datasetsOf } from '../../results/runs';
import { halfWidthsOf } from '../../results/half-widths';
import { useWeighting } from '../../results/use-weighting';
import { isContrast, spectrumOf } from '../../results/weighting';
import { nearestShell } from '../shape-figures';
import { ShapePanels } from '../ShapePanels';
import type { Subject } from '../subject';
import { useShapes, type Shapes as Computed } from '../use-shapes';

/** Undefined where that theory has no curve. */
function missOf({ spectra, shown, q, shapes }: Computed, curve: Curve): Disagreement | undefined {
  const place = nearestShell(spectra, q);
  const [shell, theory] = [spectra.shells[place], shapes[place][curve]];
  const [halfWidth] = halfWidthsOf({ ...spectra, shells: [shell] }, shown);
  return theory && disagreement(spectra.time, { ...spectrumOf(shell, shown), halfWidth }, theory);
}

function verdict(computed: Computed): string {
  const where = `At q = ${formatNumber(computed.q)}`;
  const miss = missOf(computed, 'linked');
  if (!miss) return `${where} the cross-linked theory has no spectrum to compare.`;
  const { gap, gapTime, gapError, widthRatio, resolved } = miss;
  if (!Number.isFinite(gap)) return 'The data have no particles of this kind.';
  const decay = `${where} the cross-linked theory’s ${isContrast(computed.shown) ? 'I(q,t)/I(q)' : 'F(q,t)/S(q)'} misses the data by up to ${formatNumber(gap, 2)}, at t = ${formatNumber(gapTime)}, where the data’s error is ${formatNumber(gapError, 1)}.`;
  if (!Number.isFinite(widthRatio)) return decay;
  return `${decay} Its half-width is ${timesAsLarge(widthRatio)} the data’s${resolved ? '' : ' as the window shows them; the data’s true width is unresolved, and smaller'}.`;
}

function chainVerdict(computed: Computed): string | undefined {
  const gap = missOf(computed, 'chains')?.gap;
  return Number.isFinite(gap) ? `The chain model misses them by up to ${formatNumber(gap, 2)}.` : undefined;
}

export function Shapes({ runs, waiting }: Subject): ReactNode {
  const [first, second] = useMemo(() => datasetsOf(runs), [runs]);
  const shapes = useShapes(first?.spectra, first?.chain, useWeighting(runs));
  return (
    <>
      <div className="grid">
        <ShapePanels shapes={shapes} look={runs[0].look} second={second} waiting={waiting} />
      </div>
      {shapes && (
        <Callout>
          {verdict(shapes)}{' '}
          {chainVerdict(shapes) ??
            'The theory is overdamped and has no network; simulated beads have inertia below t ≈ 1.'}{' '}
          {first?.chain && (
            <Button look="link" onClick={() => changeSettings({ comparison: 'steps' })}>
              See why, step by step
            </Button>
          )}
        </Callout>
      )}
    </>
  );
}
