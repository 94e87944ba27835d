// The files in which G(t) and a stress-strain curve are saved, by the ending of their names.
import type { Rheology } from '../../analysis/rheology';
import { writeCsv } from '../../formats/csv';
import { writeNpz } from '../../formats/npz';
import type { Provenance } from '../../formats/provenance';
import { reptateGt, reptateTts } from '../../formats/reptate';
import type { StressCurve } from '../run/stress-curve';

export type Writers<Result> = Record<string, (result: Result, about: Provenance) => string | Uint8Array>;

export const STRESS_CONVENTION = 'stress: positive in tension and in kT/sigma^3; without the solvent';

const WHOLE: Writers<object> = {
  '.json': (result, about) => JSON.stringify({ ...result, about }),
  '.npz': (result, about) => writeNpz({ ...result, about }),
};

function rheologyCsv(found: Rheology, about: Provenance): string {
  const moduli = (['storage', 'loss'] as const).flatMap((name) =>
    found.omega.map((omega, n) => [name, undefined, omega, found[name][n], found[`${name}Error`][n]]),
  );
  return writeCsv(
    { ...about },
    ['quantity', 'time', 'omega', 'value', 'error'],
    [
      ...found.time.map((time, n) => ['G', time, undefined, found.G[n], found.GError[n]]),
      ...moduli,
      ['viscosity', undefined, undefined, found.viscosity, found.viscosityError],
      ['viscosityAtLeast', undefined, undefined, found.viscosityAtLeast, undefined],
      ['pressure', undefined, undefined, found.pressure, found.pressureError],
    ],
  );
}

export const REPTATE_FILES: Writers<Rheology> = { '.gt': reptateGt, '.tts': reptateTts };

export const RHEOLOGY_FILES: Writers<Rheology> = { ...WHOLE, '.csv': rheologyCsv, ...REPTATE_FILES };

export const CURVE_FILES: Writers<StressCurve> = {
  ...WHOLE,
  '.csv': ({ time, strain, stress }, about) =>
    writeCsv(
      { ...about },
      ['time', 'strain', 'stress'],
      time.map((at, n) => [at, strain[n], stress[n]]),
    ),
};

/** A warning if this file would have no rows. */
export function emptyFileWarnings(path: string, { storage, loss }: Rheology): string[] {
  return path.toLowerCase().endsWith('.tts') && !storage.some((value, n) => Number.isFinite(value + loss[n]))
    ? [`${path} has no rows, since G′ and G″ are not both resolved at any frequency. Measure for longer.`]
    : [];
}
