import { openQuestions, type Measurement } from '../formats/measured/measurement';
import { describeQuestions } from './measurement-options';
import { printJson, printRow, warn } from './output';

export function inspectMeasurement(measurement: Measurement, options: { json?: boolean }): void {
  const { format, quantity, curves, energyUnit, timeUnit, qUnit, angles, columns, notes } = measurement;
  const axis = quantity === 'decay' ? 'time' : 'energy';
  const questions = describeQuestions(openQuestions(measurement));
  warn([...notes, ...questions]);
  if (options.json)
    return printJson({
      format,
      quantity,
      energyUnit,
      timeUnit,
      qUnit,
      angles,
      columns: columns?.map(({ role }) => role),
      curves: curves.map(({ label, q, x, intensity, error }) => ({ label, q, [axis]: x, intensity, error })),
      notes,
      questions,
    });
  console.log(`Format: ${format}`);
  if (quantity === 'decay') console.log('Holds: decays in time, F(q,t), and not spectra');
  console.log(`Units: ${axis} ${energyUnit ?? timeUnit ?? 'unknown'}, q ${qUnit ?? 'unknown'}`);
  if (columns) console.log(`Columns: ${columns.map(({ role }) => role).join()}`);
  printRow(['q', 'points', 'from', 'to', 'highest', 'errors']);
  for (const { q, x, intensity, error } of curves) {
    printRow([
      q ?? 'unknown',
      x.length,
      x[0],
      x.at(-1),
      intensity.reduce((a, b) => Math.max(a, b)),
      error ? 'yes' : 'no',
    ]);
  }
}
