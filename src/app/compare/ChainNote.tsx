import type { ReactNode } from 'react';
import { isCrossPair, type Pair } from '../../model/species';
import { isActive, passiveTwinOf } from '../../settings/activity';
import { obstacleTo, predictsLinks, warningsFor, type ChainRequest } from '../../theory/chains/request';
import { Callout } from '../controls/Callout';

interface Props {
  chain: ChainRequest;
  /** The correlation on show, if there is one. */
  pair?: Pair | 'contrast';
  /** Whether the screen says elsewhere that activity voids the model. */
  isActivityTold?: boolean;
}

export function describeChainModel({ settings }: ChainRequest): string {
  const source = predictsLinks(settings)
    ? 'Its link shares are predicted by the full theory'
    : 'It takes the simulation’s settings, and the link shares counted in the run';
  return `The chain model is a separate, standard theory of semiflexible chains in a network, with no fitted parameter. ${source}.`;
}

/** Why the chain model is missing or out of its range, if it is. */
export function ChainLimits({ chain, pair, isActivityTold }: Props): ReactNode {
  const isCross = pair && pair !== 'contrast' && isCrossPair(pair);
  const absence = isCross
    ? 'The chain model has no correlation between molecules, and so no cross terms.'
    : obstacleTo(chain);
  if (absence) return <Callout>{absence}</Callout>;
  const { settings } = chain;
  const warnings = warningsFor(
    isActivityTold && isActive(settings) ? { ...passiveTwinOf(settings), stepChance: 0 } : settings,
  );
  return warnings.length > 0 && <Callout tone="warning">{warnings.join(' ')}</Callout>;
}

/** What the chain model is, and whether it applies. */
export function ChainNote(props: Props): ReactNode {
  return (
    <>
      <p className="caption">
        {describeChainModel(props.chain)}
        {props.pair === 'contrast' && ' It has no cross terms, so at a contrast it sums only AA, BB and ρρ.'}
      </p>
      <ChainLimits {...props} />
    </>
  );
}
