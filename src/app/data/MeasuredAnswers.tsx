// What the user can say about a file of measured data.
import type { ReactNode } from 'react';
import { parseDecimal } from '../../base/decimal';
import { InputError } from '../../base/input-error';
import { ROLES, type Measurement, type Role } from '../../formats/measured/measurement';
import { ENERGY_UNITS, TIME_UNITS, WAVE_UNITS } from '../../formats/measured/units';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { Table } from '../controls/Table';
import { TextField } from '../controls/TextField';
import { literal } from '../plots/figure';
import { answerQuestions, type OpenMeasurement } from '../state/measured';

const ROLE_NAMES: Record<Role, string> = {
  q: 'q',
  energy: 'Energy or ω',
  time: 'Time',
  intensity: 'Intensity',
  error: 'Error',
  skip: 'Left out',
};

function Columns({ columns }: { columns: NonNullable<Measurement['columns']> }): ReactNode {
  const roles = columns.map(({ role }) => role);
  const options = Object.fromEntries(ROLES.map((role) => [role, ROLE_NAMES[role]]));
  const rows = columns.map(({ header, role, sample }, n) => [
    literal(header) || `Column ${n + 1}`,
    literal(sample.join('  ')),
    <Select
      key="role"
      label={`Column ${n + 1} holds`}
      options={options}
      value={role}
      onChange={(next) => answerQuestions({ columns: roles.with(n, next as Role), q: undefined })}
    />,
  ]);
  return <Table className="scrolling" head={['Column', 'First values', 'Read as']} rows={rows} />;
}

function UnitSelect<Unit extends string>({
  label,
  units,
  value,
  onChange,
}: {
  label: string;
  units: Record<Unit, unknown>;
  value?: Unit;
  onChange(unit: Unit): void;
}): ReactNode {
  const options = {
    ...(!value && { '': 'Choose…' }),
    ...Object.fromEntries(
      Object.keys(units).map((unit) => [unit, unit === 'reduced' ? 'The theory’s own' : unit]),
    ),
  };
  return (
    <Select<string>
      labelled
      label={label}
      options={options}
      value={value ?? ''}
      onChange={(unit) => onChange(unit as Unit)}
    />
  );
}

/** Undefined for an empty text. A comma is a decimal mark unless it can only be a separator. */
function numbersIn(text: string): number[] | undefined {
  const numbers = text
    .split(/[\s;]+|,(?=\s|-|\d*\.)|(?<=\.\d*),/)
    .filter(Boolean)
    .map((item) => parseDecimal(item.replace(',', '.')));
  if (numbers.some(Number.isNaN)) throw new InputError('Give numbers, with spaces between them.');
  return numbers.length ? numbers : undefined;
}

export function MeasuredAnswers({ measurement, answers }: OpenMeasurement): ReactNode {
  const { curves, columns, quantity, energyUnit, timeUnit, qUnit, angles, qQuestion } = measurement;
  return (
    <>
      {columns && <Columns columns={columns} />}
      {curves.length > 0 && (
        <TextField
          className="grows"
          label={`q of ${curves.length === 1 ? 'the curve' : `the ${curves.length} curves`}`}
          value={curves
            .map(({ q }) => q ?? '')
            .join(' ')
            .trim()}
          placeholder="Values between spaces"
          onCommit={(text) => answerQuestions({ q: numbersIn(text) })}
        />
      )}
      <div className="toolbar">
        {quantity === 'spectrum' && (
          <UnitSelect
            label="Unit of energy"
            units={ENERGY_UNITS}
            value={energyUnit}
            onChange={(unit) => answerQuestions({ energyUnit: unit })}
          />
        )}
        {(quantity === 'decay' || (!energyUnit && !columns)) && (
          <UnitSelect
            label={quantity === 'decay' ? 'Unit of time' : 'or of time'}
            units={TIME_UNITS}
            value={timeUnit}
            onChange={(unit) => answerQuestions({ timeUnit: unit })}
          />
        )}
        <UnitSelect
          label="Unit of q"
          units={WAVE_UNITS}
          value={qUnit}
          onChange={(unit) => answerQuestions({ qUnit: unit })}
        />
        {angles && qQuestion && (
          <Button onClick={() => answerQuestions({ q: angles })}>They are q, not angles</Button>
        )}
        {(angles || answers.wavelength) && (
          <TextField
            label="Wavelength (Å)"
            value={String(answers.wavelength ?? '')}
            placeholder="for q"
            onCommit={(text) => answerQuestions({ wavelength: numbersIn(text)?.[0], q: undefined })}
          />
        )}
        <TextField
          label="Fill values"
          value={answers.fill?.join(' ') ?? ''}
          placeholder="none"
          onCommit={(text) => answerQuestions({ fill: numbersIn(text) })}
        />
      </div>
    </>
  );
}
