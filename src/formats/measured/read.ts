import { InputError } from '../../base/input-error';
import type { FileFormat } from '../file-format';
import type { Source } from '../stream/source';
import { namingFile, readText } from '../stream/text';
import { answered } from './answers';
import { readBlocks } from './blocks';
import { toGrid, toLines } from './cells';
import { readDaveAscii, readDaveGroups } from './dave';
import { readInx } from './inx';
import { readMantid } from './mantid';
import { readMslice } from './mslice';
import { joinReadings, type NamedReading } from './join';
import type { Answers, Measurement } from './measurement';
import type { Reading } from './reading';
import { readTable } from './table-curves';
import { checkCurveCount, tidyResolution, tidySample } from './tidy';

const MAX_BYTES = 20e6;

/** Each reader returns nothing for a file that is not its own. */
function readLines(lines: string[], answers: Answers): Reading {
  const inx = readInx(lines, answers);
  if (inx) return inx;
  const grid = toGrid(lines);
  const reading =
    readDaveAscii(grid, answers) ??
    readMslice(grid, answers) ??
    readDaveGroups(grid, answers) ??
    readMantid(grid, answers) ??
    readBlocks(grid, answers) ??
    readTable(grid, answers);
  return grid.decimalComma
    ? { ...reading, notes: [...reading.notes, 'Commas were read as decimal marks.'] }
    : reading;
}

async function readFile(source: Source, answers: Answers): Promise<Reading> {
  const reading = readLines(toLines(await readText(source, MAX_BYTES)), answers);
  checkCurveCount(reading.curves.length);
  return reading;
}

/** What the file does not state is left open for `answers`. */
export function readMeasurement(source: Source, answers: Answers = {}): Promise<Measurement> {
  return namingFile(source, async () =>
    answered(tidySample(await readFile(source, answers), answers.fill), answers),
  );
}

/** The curves of all the files in their order, which is also the order of `answers.q`. */
export async function readMeasurements(sources: Source[], answers: Answers = {}): Promise<Measurement> {
  if (sources.length === 1) return readMeasurement(sources[0], answers);
  const files: NamedReading[] = [];
  for (const source of sources) {
    const reading = await namingFile(source, async () =>
      tidySample(await readFile(source, answers), answers.fill),
    );
    files.push({ ...reading, name: source.name });
  }
  return answered(joinReadings(files, answers), answers);
}

/** An instrument's line, in one file or one for each q. Its zeros are kept, its errors are not, and q may be absent. */
export async function readResolution(sources: Source[]): Promise<Measurement> {
  const files: NamedReading[] = [];
  for (const source of sources) {
    const reading = await namingFile(source, async () => {
      const line = await readFile(source, {});
      if (line.columnQuestion) throw new InputError(line.columnQuestion);
      if (line.quantity === 'decay')
        throw new InputError(
          'A resolution must be a spectrum in energy, but this file holds a decay in time.',
        );
      return tidyResolution(line);
    });
    files.push({ ...reading, name: source.name });
  }
  const { curves, ...rest } = files.length === 1 ? files[0] : joinReadings(files, {});
  return answered({ ...rest, curves: curves.map((curve) => ({ ...curve, q: curve.q || undefined })) }, {});
}

/** Text that is nothing else may be a table. */
export const SPECTRA_TABLE: FileFormat<'spectra'> = {
  id: 'table',
  name: 'a table of spectra',
  recognises: ({ text }) => text.trim() !== '',
  holds: 'spectra',
  open: readMeasurement,
};
