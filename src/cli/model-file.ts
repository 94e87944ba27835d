import { readDataFile } from '../formats/lammps/data-file';
import { coefficientWarnings, toConfiguration } from '../formats/lammps/to-configuration';
import { namingFile } from '../formats/stream/text';
import type { Configuration } from '../model/configuration';
import { forceFieldOf } from '../settings/mixture';
import type { Settings } from '../settings/settings';
import { checkConfiguration } from '../simulation/limits';
import { fileSource } from './files';
import { warn } from './output';

/** A LAMMPS data file of Gelscope's model, ready to simulate. */
export function loadConfiguration(
  path: string,
  settings: Settings,
  check = checkConfiguration,
): Promise<Configuration> {
  const source = fileSource(path);
  return namingFile(source, async () => {
    const data = await readDataFile(source);
    const configuration = toConfiguration(data);
    check(configuration, settings);
    warn(coefficientWarnings(data, forceFieldOf(settings)));
    return configuration;
  });
}
