import { chooseShells, type Shell } from '../../analysis/shells';
import type { Configuration } from '../../model/configuration';
import { cellOf } from '../../model/shape';
import type { Settings } from '../../settings/settings';
import { checkComposition, checkConfiguration } from '../../simulation/limits';
import { checkObservables } from './averages';

/**
 * Makes every refusal of a run before anything is built or changed: of the system that the settings describe,
 * or of `system` under them. It lists the wave vectors, which it returns, and allocates nothing else.
 */
export function checkRun(
  settings: Settings,
  system?: Pick<Configuration, 'chainStarts' | 'chainsA' | 'linkers' | 'box' | 'tilt'>,
): Shell[] {
  if (system) checkConfiguration(system, settings);
  else checkComposition(settings);
  const shells = chooseShells(
    cellOf(system ?? { box: [settings.box, settings.box, settings.box] }),
    settings,
  );
  checkObservables(settings, shells);
  return shells;
}
