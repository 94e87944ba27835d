import { InputError, quote } from '../base/input-error';
import { ANALYSIS_PARAMETERS } from './analysis-parameters';
import { KNOBS } from './knobs';
import type { Parameter } from './parameter';
import { COMPOSITION_PARAMETERS, FORCE_PARAMETERS, REACTION_PARAMETERS } from './simulation-parameters';

const SIMULATION: Record<string, Parameter> = {
  ...COMPOSITION_PARAMETERS,
  ...REACTION_PARAMETERS,
  ...FORCE_PARAMETERS,
  window: ANALYSIS_PARAMETERS.window,
};

/** The sliders that an embedded view can show, with their names. */
export const EMBEDDABLE: Record<string, string> = Object.fromEntries([
  ...Object.entries({ ...KNOBS, ...SIMULATION }).flatMap(([key, { kind, name }]) =>
    kind === 'number' ? [[key, name]] : [],
  ),
  ['k', 'Wave number'],
  ['omega', 'Frequency'],
]);

export function parseSliders(list: string): string[] {
  const names = [...new Set(list ? list.split(',') : [])];
  const unknown = names.find((name) => !Object.hasOwn(EMBEDDABLE, name));
  if (unknown !== undefined) throw new InputError(`In sliders, ${quote(unknown)} is not a slider.`);
  return names;
}
