import { chooseShells, type Shell } from '../../analysis/shells';
import { rectangularCell } from '../../model/cell';
import type { Configuration } from '../../model/configuration';
import type { Settings } from '../../settings/settings';
import { checkComposition, checkConfiguration } from '../../simulation/limits';
import { checkObservables } from './averages';

/**
 * Makes every refusal of a run before anything is built or changed: of the system that the settings describe,
 * or of `system` under them. It lists the wave vectors, which it returns, and allocates nothing else.
 */
export function checkRun(
  settings: Settings,
  system?: Pick<Configuration, 'chainStarts' | 'chainsA' | 'linkers' | 'box'>,
): Shell[] {
  if (system) checkConfiguration(system, settings);
  else checkComposition(settings);
  const box = system?.box ?? [settings.box, settings.box, settings.box];
  const shells = chooseShells(rectangularCell(box), settings);
  checkObservables(settings, shells);
  return shells;
}
