import { openQuestions, type Measurement } from '../formats/measured/measurement';
import { describeQuestions } from './measurement-options';
import { printJson, printRow, warn } from './output';

export function inspectMeasurement(measurement: Measurement, options: { json?: boolean }): void {
  const { format, curves, energyUnit, qUnit, columns, notes } = measurement;
  const questions = describeQuestions(openQuestions(measurement));
  warn([...notes, ...questions]);
  if (options.json)
    return printJson({
      format,
      energyUnit,
      qUnit,
      columns: columns?.map(({ role }) => role),
      curves,
      notes,
      questions,
    });
  console.log(`Format: ${format}\nUnits: energy ${energyUnit ?? 'unknown'}, q ${qUnit ?? 'unknown'}`);
  if (columns) console.log(`Columns: ${columns.map(({ role }) => role).join()}`);
  printRow(['q', 'points', 'from', 'to', 'highest', 'errors']);
  for (const { q, energy, intensity, error } of curves) {
    printRow([
      q ?? 'unknown',
      energy.length,
      energy[0],
      energy.at(-1),
      intensity.reduce((a, b) => Math.max(a, b)),
      error ? 'yes' : 'no',
    ]);
  }
}
