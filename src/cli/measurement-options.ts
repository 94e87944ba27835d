import { InvalidArgumentError, Option, type Command } from 'commander';
import { ROLES, type Questions, type Role } from '../formats/measured/measurement';
import { energyUnitIn, timeUnitIn, waveUnitIn } from '../formats/measured/unit-names';
import { parseDecimal } from '../base/decimal';

/** The flag that answers each question. */
const ANSWER_FLAGS: Record<keyof Questions, string> = {
  columns: '--columns',
  q: '--q',
  energyUnit: '--energy-unit',
  timeUnit: '--time-unit',
  qUnit: '--q-unit',
};
const ENERGIES = 'meV, ueV, eV, THz, GHz, cm-1, rad/ps, rad/fs or reduced';
const TIMES = 'fs, ps, ns, us, ms, s or reduced';
const WAVES = '1/A, 1/nm, 1/um, 1/cm, 1/m or reduced';

function parser<Value>(read: (text: string) => Value | undefined, expected: string): (text: string) => Value {
  return (text) => {
    const value = read(text);
    if (value === undefined) throw new InvalidArgumentError(`It must be ${expected}.`);
    return value;
  };
}

function listOf<Item>(read: (text: string) => Item | undefined): (text: string) => Item[] | undefined {
  return (text) => {
    const items = text.split(',').map((item) => read(item.trim()));
    return items.includes(undefined) ? undefined : (items as Item[]);
  };
}

function fillOption(): Option {
  const read = parser(
    listOf((text) => (Number.isNaN(parseDecimal(text)) ? undefined : parseDecimal(text))),
    'a list of numbers',
  );
  const option = new Option(
    '--fill-value <values>',
    'intensities that mark missing points, between commas; may be repeated',
  ).argParser((text, earlier: number[] = []) => [...earlier, ...read(text)]);
  // So that the parsed options are the answers as they stand.
  option.attributeName = () => 'fill';
  return option;
}

export function withAnswerFlags(command: Command): Command {
  const roles = `a list of ${ROLES.join(', ')}`;
  return command
    .option(
      '--columns <roles>',
      `for a table, what each column is: ${roles}`,
      parser(
        listOf((text): Role | undefined => ROLES.find((role) => role === text)),
        roles,
      ),
    )
    .option(
      '--q <values>',
      'q of each spectrum, between commas',
      parser(
        listOf((text) => parseDecimal(text) || undefined),
        'a list of positive numbers',
      ),
    )
    .option('--energy-unit <unit>', ENERGIES, parser(energyUnitIn, ENERGIES))
    .option('--time-unit <unit>', `for F(q,t): ${TIMES}`, parser(timeUnitIn, TIMES))
    .option('--q-unit <unit>', WAVES, parser(waveUnitIn, WAVES))
    .option(
      '--wavelength <Å>',
      'turns the scattering angles that head the spectra into elastic q',
      parser((text) => (parseDecimal(text) > 0 ? parseDecimal(text) : undefined), 'a positive number'),
    )
    .addOption(fillOption());
}

export function describeQuestions(questions: Questions): string[] {
  return Object.entries(questions).map(
    ([answer, question]) => `${question} Give ${ANSWER_FLAGS[answer as keyof Questions]}.`,
  );
}
