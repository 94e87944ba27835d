// The facts of a saved panel in words, from its figure and from where its data came from.
import { formatNumber } from '../../base/decimal';
import { PARAMETERS, THEORY_KEYS, type Settings } from '../../settings/settings';
import { describes } from '../../workflows/compare/mapping';
import { describeProtocol } from '../mechanics/describe';
import type { Facts } from '../plots/facts';
import { hasCalibratedRates } from '../study/describe';
import type { SavedPanel } from './on-screen';

export type Described = Pick<SavedPanel, 'title' | 'caption' | 'figure' | 'origin'>;

type Settled = { [Key in keyof Facts]: Exclude<Facts[Key], 'chosen'> };

const SIMULATION_UNITS = 'Reduced units (σ = m = kT = 1)';

export function letterOf(n: number): string {
  return (n < 26 ? '' : letterOf(Math.floor(n / 26) - 1)) + String.fromCharCode(97 + (n % 26));
}

/** With what was left to the settings filled in. */
export function factsOf({ figure: { facts = {} }, origin: { settings } }: Described): Settled {
  const { pair, convention } = facts;
  return {
    ...facts,
    pair: pair !== 'chosen' ? pair : settings.contrast ? 'contrast' : settings.pair,
    convention: convention === 'chosen' ? settings.convention : convention,
  };
}

function contrastOf(settings: Settings): string {
  const lengths = (['contrastA', 'contrastB', 'contrastX'] as const).map(
    (key) => `${PARAMETERS[key].symbol} = ${formatNumber(settings[key], 6)}`,
  );
  return `Coherent scattering per bead with ${lengths.join(', ')}`;
}

function joined(...sentences: (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join('. ');
}

/** Each under its name in the metadata. One that does not apply is empty or undefined. */
export function phrasesOf(panel: Described) {
  const { settings, units, replicas } = panel.origin;
  const { pair, convention, run, isOfOneReplica, hasTheory, model, normalisation, key } = factsOf(panel);
  // Whatever is not a simulation of ours states its own units.
  const isSimulated = units === undefined;
  const protocol = isSimulated && describeProtocol(settings);
  const theory = { ...settings, ...panel.origin.theory };
  const ownKeys = hasTheory ? THEORY_KEYS.filter((name) => theory[name] !== settings[name]) : [];
  // A fit names its own model, and has found its own parameters.
  const isUnmatched = hasTheory && isSimulated && !model && !describes(theory, settings);
  return {
    run: joined(
      run,
      replicas !== undefined && `The ${isOfOneReplica ? 'first' : 'mean'} of ${replicas} replicas`,
      protocol && `Protocol: ${protocol}`,
      isSimulated && hasCalibratedRates(settings) && 'Reaction rates are calibrated',
    ),
    model: joined(
      hasTheory && `Field theory (${theory.model} model)`,
      isUnmatched && 'Its parameters are not those of the simulated system',
      model,
    ),
    theory: ownKeys.map((name) => `${name}=${theory[name]}`).join(' '),
    pair: pair && pair !== 'contrast' ? PARAMETERS.pair.options[pair] : undefined,
    contrast: pair === 'contrast' ? contrastOf(settings) : undefined,
    normalisation,
    units: isSimulated || convention === 'chains' ? SIMULATION_UNITS : units,
    key,
  };
}
