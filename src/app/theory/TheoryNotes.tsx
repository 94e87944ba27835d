import type { ReactNode } from 'react';
import { formatNumber, roundTo } from '../../base/decimal';
import type { Band } from '../../theory/stability';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Markup } from '../controls/Markup';
import { changeSettings } from '../state/settings';
import { useSummary } from '../state/summary';

/** A repulsion that is offered as a way out of a collapse is this many times v_min. */
export const SAFE_MARGIN = 1.2;

function stretch({ from, to }: Band): string {
  if (from === 0) return to === Infinity ? 'at every k' : `for k < ${formatNumber(to)}`;
  return to === Infinity
    ? `for k > ${formatNumber(from)}`
    : `for ${formatNumber(from)} < k < ${formatNumber(to)}`;
}

const USE_FULL = (
  <Button look="link" onClick={() => changeSettings({ model: 'full' })}>
    Use the full model
  </Button>
);

/** Why there is no answer, why part of it is masked, and where the model is out of its range. */
export function TheoryNotes(): ReactNode {
  const { obstacle, solution, settings } = useSummary();
  if (obstacle) {
    return (
      <Callout tone="warning">
        <Markup text={obstacle} /> {USE_FULL}
      </Callout>
    );
  }
  if (!solution || !settings) return null;
  const { bands, vMin, warnings } = solution;
  const collapsed = bands.filter((band) => band.mask === 'collapsed');
  const beyond = bands.find((band) => band.mask === 'beyond');
  const cause =
    settings.v < vMin
      ? `v is below v_{min} = ${formatNumber(vMin, 4)}`
      : 'v is too weak for the potentials at those k';
  return (
    <>
      {collapsed.length > 0 && (
        <Callout tone="warning">
          <Markup
            text={`In the theory the mixture collapses ${collapsed.map(stretch).join(' and ')}, because ${cause}. It has no structure factor there.`}
          />{' '}
          {settings.v < vMin && vMin < 1e5 && (
            <Button look="link" onClick={() => changeSettings({ v: roundTo(SAFE_MARGIN * vMin, 3) })}>
              Raise v
            </Button>
          )}
        </Callout>
      )}
      {beyond && beyond.from < 10 && (
        <Callout>
          Masked {stretch(beyond)}: waves shorter than a linker are beyond this model’s expansion in k.
        </Callout>
      )}
      {warnings.map((warning) => (
        <Callout key={warning} tone="warning">
          {warning} {settings.model !== 'full' && USE_FULL}
        </Callout>
      ))}
    </>
  );
}
