import { InvalidArgumentError, type Command } from 'commander';
import { ROLES, type Answers, type Role } from '../formats/measured/measurement';
import { energyUnitIn, waveUnitIn } from '../formats/measured/units';
import { parseDecimal } from '../base/decimal';

/** The flag that answers each question. */
export const ANSWER_FLAGS: Record<keyof Answers, string> = {
  columns: '--columns',
  q: '--q',
  energyUnit: '--energy-unit',
  qUnit: '--q-unit',
};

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
    .option(
      '--energy-unit <unit>',
      'meV, ueV, rad/ps or reduced',
      parser(energyUnitIn, 'meV, ueV, rad/ps or reduced'),
    )
    .option('--q-unit <unit>', '1/A, 1/nm or reduced', parser(waveUnitIn, '1/A, 1/nm or reduced'));
}

export function describeQuestions(questions: Partial<Record<keyof Answers, string>>): string[] {
  return Object.entries(questions).map(
    ([answer, question]) => `${question} Give ${ANSWER_FLAGS[answer as keyof Answers]}.`,
  );
}
