// The line under a slider: where to see its effect, or why there is none.
import type { ReactNode } from 'react';
import { formatNumber } from '../../base/decimal';
import type { Pair } from '../../model/species';
import type { Knob } from '../../settings/knobs';
import { isDriven, linkerTemperature } from '../../settings/mixture';
import { PARAMETERS, type Settings } from '../../settings/settings';
import { Button } from '../controls/Button';
import { Markup } from '../controls/Markup';
import { changeSettings, useSetting, useSettings } from '../state/settings';
import { useSummary } from '../state/summary';

/** Offers are for the views with a theory plot that follows the chosen pair. */
function useOffers(): boolean {
  const { view, mode } = useSettings('view', 'mode');
  return mode !== 'embed' && (view === 'explore' || view === 'theory' || view === 'compare');
}

function Offer({ values, children }: { values: Partial<Settings>; children: ReactNode }): ReactNode {
  return (
    <>
      {' '}
      <Button look="link" onClick={() => changeSettings(values)}>
        {children}
      </Button>
    </>
  );
}

function PairOffer({ pair }: { pair: Pair }): ReactNode {
  const shown = useSetting('pair');
  return (
    useOffers() &&
    shown !== pair && <Offer values={{ pair, contrast: false }}>Show {PARAMETERS.pair.options[pair]}</Offer>
  );
}

function AdvantageNote({ knob }: { knob: 'epsilon' | 'mu' }): ReactNode {
  const isSaturated = useSummary((summary) => summary.solution?.saturated[knob]);
  const share = useSummary(({ solution }) => {
    const shares = solution?.linkFractions;
    return shares && Math.round(100 * (knob === 'mu' ? shares.AA + shares.BB : shares.AB));
  });
  const joins = knob === 'mu' ? 'like chains' : 'A to B';
  if (isSaturated)
    return share === undefined
      ? 'Saturated: a small change does nothing.'
      : `Saturated, with ${share} % joining ${joins}.`;
  return (
    <>
      {share === undefined ? '\u00a0' : `Theory: ${share} % join ${joins}.`}
      {knob === 'epsilon' && share !== undefined && <PairOffer pair="AB" />}
    </>
  );
}

function RepulsionNote(): ReactNode {
  const vMin = useSummary((summary) => summary.solution?.vMin);
  const v = useSetting('v');
  if (vMin === undefined) return '\u00a0';
  const shown = formatNumber(Math.abs(vMin) < 1e-9 ? 0 : vMin, 4);
  return (
    <span className={v < vMin ? 'alarming' : undefined}>
      <Markup text={`${v < vMin ? 'Collapses: below' : 'Stable above'} v_{min} = ${shown}`} />
    </span>
  );
}

function StiffnessNote(): ReactNode {
  const { model, coupled } = useSettings('model', 'coupled');
  if (model === 'extended') return 'Sets the linkers’ size.';
  if (coupled) return 'Acts mostly on the linkers’ length.';
  return (
    <>
      No effect on S in this model.
      <Offer values={{ model: 'extended' }}>Use extended</Offer>
    </>
  );
}

function FrictionNote(): ReactNode {
  return (
    <>
      Acts mostly on the linkers.
      <PairOffer pair="XX" />
    </>
  );
}

function NoiseNote(): ReactNode {
  const settings = useSettings('coupled', 'lambda', 'gamma');
  if (!settings.coupled) return 'Acts mostly on the linkers too.';
  return `${isDriven(settings) ? 'Driven: linkers' : 'Linkers'} at kT = ${formatNumber(linkerTemperature(settings))}.`;
}

function LengthNote(): ReactNode {
  const { system, coupled } = useSettings('system', 'coupled');
  const offers = useSetting('view') === 'explore';
  if (system === 'chains' && !coupled) return 'The chain model takes the simulation’s.';
  if (system === 'bare' || system === 'chains') return 'Longer chains move more slowly.';
  return (
    <>
      Hidden by v in S.
      {offers &&
        (coupled ? (
          <Offer values={{ system: 'chains' }}>Show the chain model</Offer>
        ) : (
          <Offer values={{ system: 'bare' }}>Show bare</Offer>
        ))}
    </>
  );
}

export const SLIDER_NOTES: Partial<Record<Knob, ReactNode>> = {
  epsilon: <AdvantageNote knob="epsilon" />,
  mu: <AdvantageNote knob="mu" />,
  v: <RepulsionNote />,
  kappa: <StiffnessNote />,
  gamma: <FrictionNote />,
  lambda: <NoiseNote />,
  length: <LengthNote />,
};
