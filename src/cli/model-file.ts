import { readDataFile } from '../formats/lammps/data-file';
import { forceFieldWarnings } from '../formats/lammps/force-field-warnings';
import { toConfiguration } from '../formats/lammps/to-configuration';
import { dataFilePieces } from '../formats/lammps/write';
import { provenanceOf } from '../formats/provenance';
import { namingFile } from '../formats/stream/text';
import type { Configuration } from '../model/configuration';
import { forceFieldOf } from '../settings/mixture';
import type { Settings } from '../settings/settings';
import { checkConfiguration } from '../simulation/limits';
import type { Simulation } from '../simulation/simulation';
import { checkShearable } from '../simulation/strain-limits';
import { fileSource, writePieces } from './files';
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
    const field = forceFieldOf(settings);
    const configuration = toConfiguration(data, { needsAngles: field.bending !== 0 });
    check(configuration, settings);
    if (configuration.tilt) checkShearable(configuration, field);
    warn([...data.warnings, ...forceFieldWarnings(data, field)]);
    return configuration;
  });
}

export function saveConfiguration(path: string, simulation: Simulation): void {
  writePieces(
    path,
    dataFilePieces(simulation.bondedSnapshot(), provenanceOf(simulation.settings, 'simulation', '')),
  );
}
