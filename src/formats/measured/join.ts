// Several files as one measurement.
import { InputError } from '../../base/input-error';
import type { Answers } from './measurement';
import type { Reading } from './reading';
import { checkCurveCount } from './tidy';
import { ENERGY_UNITS, TIME_UNITS, WAVE_UNITS } from './units';

export interface NamedReading extends Reading {
  name: string;
}

interface CommonUnit<Unit> {
  unit?: Unit;
  /** For each file, what takes its values to that unit. */
  factors: number[];
  notes: string[];
}

/** Where the files differ, an answer is the unit of those that state none, and the others are converted to it. */
function commonUnit<Unit extends string>(
  files: NamedReading[],
  stated: (Unit | undefined)[],
  sizes: Record<Unit, number | undefined>,
  answer: Unit | undefined,
): CommonUnit<Unit> {
  const unchanged = files.map(() => 1);
  if (new Set(stated).size === 1) return { unit: stated[0], factors: unchanged, notes: [] };
  const silent = stated.indexOf(undefined);
  if (silent >= 0 && !answer) {
    const known = stated.findIndex(Boolean);
    const note = `${files[known].name} is in ${stated[known]}, but ${files[silent].name} does not give its unit.`;
    return { factors: unchanged, notes: [note] };
  }
  const unit = answer ?? stated[0]!;
  const notes: string[] = [];
  const factors = stated.map((own, n) => {
    if (!own || own === unit) return 1;
    const [from, to] = [sizes[own], sizes[unit]];
    if (!from || !to)
      throw new InputError(
        `${files[n].name} is in ${own} units, which cannot be converted to ${unit} units.`,
      );
    notes.push(`${files[n].name} was converted from ${own} to ${unit}.`);
    return from / to;
  });
  return { unit, factors, notes };
}

/** What all files say is said once, and the rest under the file's name. */
function joinedNotes(files: NamedReading[]): string[] {
  const isShared = (note: string): boolean =>
    !/^\d/.test(note) && files.every(({ notes }) => notes.includes(note));
  return [
    ...files[0].notes.filter(isShared),
    ...files.flatMap(({ name, notes }) =>
      notes.filter((note) => !isShared(note)).map((note) => `${name}: ${note}`),
    ),
  ];
}

/** A name may hold a temperature or a run as well as q, so its number is only suggested. */
function questionAboutQ(files: NamedReading[]): string | undefined {
  const asking = files.find(({ qQuestion }) => qQuestion);
  if (!asking) return undefined;
  const numbers = files.map(({ name }): string[] => name.replace(/.*[/\\]/, '').match(/\d+[.p]\d+/g) ?? []);
  const varying = numbers.map((own) =>
    own.filter((number) => !numbers.every((other) => other.includes(number))),
  );
  const hint =
    files.every(({ curves }) => curves.length === 1) && varying.every((own) => own.length === 1)
      ? ` The names of the files suggest ${varying.join(', ').replaceAll('p', '.')}.`
      : '';
  return `${asking.name}: ${asking.qQuestion}${hint}`;
}

export function joinReadings(files: NamedReading[], answers: Answers): Reading {
  const unclear = files.find(({ columnQuestion }) => columnQuestion);
  if (unclear) {
    const { name, ...reading } = unclear;
    return { ...reading, columnQuestion: `${name}: ${reading.columnQuestion}` };
  }
  const [{ format, quantity, columns, name }] = files;
  const other = files.find((file) => file.quantity !== quantity);
  if (other)
    throw new InputError(
      `${name} holds a ${quantity} and ${other.name} a ${other.quantity}, so they cannot be joined.`,
    );
  const energy = commonUnit(
    files,
    files.map(({ energyUnit }) => energyUnit),
    ENERGY_UNITS,
    answers.energyUnit,
  );
  const time = commonUnit(
    files,
    files.map(({ timeUnit }) => timeUnit),
    TIME_UNITS,
    answers.timeUnit,
  );
  // Values of q that the user gives are all in one unit, whatever the files state.
  const wave = commonUnit(
    files,
    files.map(({ qUnit }) => (answers.q && answers.qUnit) ?? qUnit),
    WAVE_UNITS,
    answers.qUnit,
  );
  const { factors } = quantity === 'decay' ? time : energy;
  const keepsErrors = files.every(({ curves }) => curves[0].error);
  const curves = files.flatMap((file, n) =>
    file.curves.map((curve) => ({
      ...curve,
      label: file.curves.length === 1 ? file.name : `${file.name}: ${curve.label}`,
      q: curve.q && curve.q * wave.factors[n],
      x: curve.x.map((value) => value * factors[n]),
      error: keepsErrors ? curve.error : undefined,
    })),
  );
  checkCurveCount(curves.length);
  const rolesOf = (file: Reading): string | undefined => file.columns?.map(({ role }) => role).join();
  return {
    format,
    quantity,
    curves,
    energyUnit: energy.unit,
    timeUnit: time.unit,
    qUnit: wave.unit,
    columns: files.every((file) => rolesOf(file) === rolesOf(files[0])) ? columns : undefined,
    qQuestion: questionAboutQ(files),
    notes: [...joinedNotes(files), ...energy.notes, ...time.notes, ...wave.notes],
  };
}
