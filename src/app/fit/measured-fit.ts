// From open spectra to their fit.
import { formatNumber } from '../../base/decimal';
import { messageOf } from '../../base/input-error';
import { openQuestions } from '../../formats/measured/measurement';
import { isTheory } from '../../settings/fit-parameters';
import { DEFAULTS, FIT_KEYS, pick, THEORY_INPUT_KEYS } from '../../settings/settings';
import { EXAMPLE } from '../../workflows/fit/example-settings';
import type { Measured } from '../../workflows/fit/measured-target';
import { startTask } from '../browser/task';
import type { Origin } from '../export/origin';
import { useData } from '../state/data-shown';
import { startFit } from '../state/fit';
import { openMeasured, useMeasured, type OpenMeasurement } from '../state/measured';
import { notify } from '../state/notices';
import { changeSettings, currentSettings } from '../state/settings';

export function fitDataOf({ measurement, resolution }: OpenMeasurement): Measured {
  return { measurement, resolution: resolution?.measurement };
}

export function namesOf({ files }: { files: File[] }): string {
  return files.length > 3
    ? `${files[0].name} and ${files.length - 1} more`
    : files.map(({ name }) => name).join(', ');
}

export function originOf({ files, answers, resolution }: OpenMeasurement): Origin {
  const through = resolution
    ? `, through the resolution ${resolution.files.map(({ name }) => name).join(' ')}`
    : '';
  return () => ({
    source: `${files.map(({ name }) => name).join(' ')}, read with ${JSON.stringify(answers)}${through}`,
    name: namesOf({ files }),
    units: 'The file’s own units',
    convention: 'intensity as in the file; each axis names its unit',
  });
}

const FIT_VIEW = { view: 'compare', source: 'measured', comparison: 'fit' } as const;

/** The first time, it also ticks what such data usually need. */
export function goToFit({ measurement, resolution }: OpenMeasurement): void {
  const { source, fitShape } = currentSettings();
  const hasResolution = resolution !== undefined;
  changeSettings({
    ...FIT_VIEW,
    ...(source !== 'measured' && { fitBackground: measurement.quantity === 'spectrum' }),
    ...(source !== 'measured' && hasResolution && { fitElastic: true, fitCentre: true }),
    ...(isTheory(fitShape) && Object.keys(openQuestions(measurement)).length && { fitShape: 'lorentzian' }),
  });
}

const EXAMPLE_NAME = 'Simulated example.csv';
const exampleFiles = new WeakSet<File>();

export function exampleNote({ files }: OpenMeasurement): string | undefined {
  const { truth, elasticShare } = EXAMPLE;
  return exampleFiles.has(files[0])
    ? `These spectra are simulated by Gelscope, not measured: the paper’s theory at v = ${truth.v} and a friction of A of ${truth.gammaA}, with an elastic share of ${formatNumber(elasticShare)} and counting noise.`
    : undefined;
}

async function fitExample(): Promise<void> {
  const tables = await startTask((worker) => worker.exampleTables()).result;
  const sample = new File([tables.sample], EXAMPLE_NAME);
  exampleFiles.add(sample);
  await openMeasured([sample], [new File([tables.resolution], 'Simulated resolution.csv')]);
  useData.setState({ shown: 'measured' });
  useMeasured.setState({ ownScales: EXAMPLE.scales });
  changeSettings({
    ...pick(DEFAULTS, [...THEORY_INPUT_KEYS, ...FIT_KEYS, 'pair']),
    ...EXAMPLE.scales,
    ...FIT_VIEW,
    fitBackground: true,
    fitElastic: true,
  });
  const measured = useMeasured.getState().measured!;
  startFit(fitDataOf(measured), originOf(measured));
}

export function openExample(): void {
  fitExample().catch((error: unknown) => notify({ topic: 'data', text: messageOf(error) }));
}
