import { throughWindow, type Spectra } from '../../analysis/spectra';
import { InputError } from '../../base/input-error';
import type { Scales } from '../../formats/measured/units';
import { blended, blendedError } from '../../model/contrast';
import { PAIR_INDICES, PAIRS, SPECIES } from '../../model/species';
import { mean, range } from '../../numerics/arrays';
import type { Vector3 } from '../../numerics/vector3';
import { usesFixedWindow } from '../../settings/analysis-parameters';
import { blendOf } from '../../settings/contrast';
import { isTheory } from '../../settings/fit-parameters';
import type { Settings } from '../../settings/settings';
import type { TrajectoryResult } from '../trajectory/analyse-trajectory';
import type { Instrument } from './instrument';
import type { Target, TargetCurve, Unit } from './target';

export interface Simulated {
  spectra: Spectra;
  /** The numbers of A, B and linker beads, which a contrast needs. */
  counts?: Vector3;
  /** Of an imported trajectory. */
  units?: TrajectoryResult['units'];
  frames?: number;
  dimensions?: 2 | 3;
  caveats?: string[];
}

export function simulatedUnits(
  units: Simulated['units'],
  { lengthScale, timeScale }: Scales,
): Target['units'] {
  const own: Unit = { name: '', size: 1 };
  const { length, time } = units ?? {};
  return {
    q: length ? { name: `1/${length.name}`, size: lengthScale / length.inNm } : own,
    x: time ? { name: `rad/${time.name}`, size: timeScale / time.inPs } : own,
  };
}

function requireSpecies({ shells }: Spectra, { pair, contrast }: Settings): void {
  const has = (species: number): boolean =>
    shells.some(({ pairs }) => pairs[PAIRS[species]]?.amplitude !== 0);
  const absent = PAIR_INDICES[pair].find((species) => !has(species));
  const present = range(3).find(has);
  if (contrast || absent === undefined || present === undefined) return;
  throw new InputError(
    `There are no ${SPECIES[absent]} particles, so there is no ${pair} spectrum. Fit the pair ${PAIRS[present]}, ` +
      `or say which type is ${SPECIES[absent]}, as with --species ${SPECIES[absent]}=${present + 1}.`,
  );
}

/** With these, the multiple-tau correlator has two blocks for each of its lags. */
const FEWEST_FRAMES = 17;

/** An error bar needs every lag to occur in two blocks of the run. */
function whyNoErrors({ spectra, frames }: Simulated, settings: Settings): string {
  if (!frames) return 'The run is too short for error bars, which a fit needs. Let it run for longer.';
  const needed = usesFixedWindow(settings) ? 2 * settings.window + 9 : FEWEST_FRAMES;
  const shorter = `a window of ${Math.max(Math.min(frames >> 2, (spectra.time.length - 1) >> 1), 2)}`;
  if (frames >= needed)
    return `These frames have too few time origins for error bars, which a fit needs. Use ${shorter}.`;
  return `${frames} frames are too few for error bars, which a fit needs. Give at least ${needed} frames${frames > 8 ? `, or use ${shorter}` : ''}.`;
}

/** Few replicas can agree by chance, and that one point would rule the fit. So no error is below its neighbours' geometric mean. */
function withoutDips(errors: number[]): number[] {
  return errors.map((error, n) => {
    const around = errors.slice(Math.max(n - 2, 0), n + 3).filter((each) => each > 0);
    return error > 0 ? Math.max(error, Math.exp(mean(around.map(Math.log)))) : error;
  });
}

export function targetFromSpectra(simulated: Simulated, settings: Settings): Target {
  const { spectra, counts } = simulated;
  requireSpecies(spectra, settings);
  const blend = blendOf(settings, spectra.convention === 'dynasor' ? undefined : counts);
  const units = simulatedUnits(simulated.units, settings);
  const times = spectra.time.map((time) => time / units.x.size);
  const curves = spectra.shells.map(({ q, window, pairs }): TargetCurve => {
    const all = range(spectra.omega.length);
    const own = all.map((n) => blendedError(blend, (pair) => pairs[pair].S.error[n]));
    const error = spectra.replicas ? withoutDips(own) : own;
    const kept = all.filter((n) => error[n] > 0);
    const transform = throughWindow(spectra, window);
    const instrument: Instrument = (_, places) => (signal) => {
      const { spectrum } = transform(times.map((time) => signal.correlation(time)));
      return () => Float64Array.from(places, (place) => spectrum[kept[place]]);
    };
    return {
      q: q * units.q.size,
      x: kept.map((n) => spectra.omega[n] * units.x.size),
      value: kept.map((n) => blended(blend, (pair) => pairs[pair].S.value[n])),
      error: kept.map((n) => error[n]),
      instrument,
    };
  });
  if (blend.length > 0 && curves.every(({ x }) => x.length === 0))
    throw new InputError(whyNoErrors(simulated, settings));
  const caveats = [
    'Neighbouring frequencies of a simulated spectrum share their noise, so χ² and the uncertainties are only a guide.',
    spectra.replicas !== undefined &&
      `The weights come from the scatter of ${spectra.replicas} replicas, and are themselves noisy.`,
    simulated.dimensions === 2 &&
      isTheory(settings.fitShape) &&
      'The run is two-dimensional, and the theory is for three dimensions.',
    ...(simulated.caveats ?? []),
    blend.length > 1 && 'The error bars of a weighted sum are upper bounds, so χ² is too small.',
    simulated.units &&
      !simulated.units.time &&
      'The trajectory’s unit of time is unknown, and was taken for the theory’s.',
  ];
  return {
    kind: 'simulated',
    curves,
    units,
    hasResolution: true,
    caveats: caveats.filter((caveat) => typeof caveat === 'string'),
  };
}
