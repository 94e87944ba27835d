import { useMemo, type ReactNode } from 'react';
import {
  FORMAT_NAMES,
  openQuestions,
  ROLES,
  type Measurement,
  type Role,
} from '../../formats/measured/measurement';
import {
  ENERGY_UNITS,
  toFrequency,
  toWaveNumber,
  WAVE_UNITS,
  type EnergyUnit,
  type WaveUnit,
} from '../../formats/measured/units';
import { formatNumber, parseDecimal } from '../../base/decimal';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Select } from '../controls/Choice';
import { NumberControl } from '../controls/NumberControl';
import { Table } from '../controls/Table';
import { OriginContext } from '../export/origin';
import { literal, type LineFigure } from '../plots/figure';
import { Panel } from '../plots/Panel';
import { PlotPanel } from '../plots/PlotPanel';
import { answerQuestions, type OpenMeasurement } from '../state/measured';
import { changeSettings, useSettings } from '../state/settings';

const ROLE_NAMES: Record<Role, string> = {
  q: 'q',
  energy: 'Energy or ω',
  time: 'Time',
  intensity: 'Intensity',
  error: 'Error',
  skip: 'Left out',
};
const MAX_CURVES_DRAWN = 7;

/** Up to seven of many, evenly spread. */
export function spreadOut<Item>(items: readonly Item[]): Item[] {
  const count = Math.min(items.length, MAX_CURVES_DRAWN);
  return Array.from(
    { length: count },
    (_, n) => items[Math.round((n * (items.length - 1)) / Math.max(count - 1, 1))],
  );
}

function previewFigure({ curves, energyUnit }: Measurement): LineFigure | undefined {
  const lines = spreadOut(curves).map(({ label, q, x: energy, intensity }, n, all) => ({
    name: q === undefined ? literal(label) : `q = ${formatNumber(q)}`,
    colour: n / Math.max(all.length - 1, 1),
    x: energy,
    y: intensity,
  }));
  return lines.length
    ? {
        kind: 'lines',
        x: { title: `Energy (${energyUnit ?? 'unit unknown'})`, scale: 'linear' },
        y: { title: 'Intensity', scale: 'linear' },
        lines,
      }
    : undefined;
}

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
  return (
    <div className="scrolling">
      <Table head={['Column', 'First values', 'Read as']} rows={rows} />
    </div>
  );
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

function WaveNumbers({ curves }: Measurement): ReactNode {
  const text = curves
    .map(({ q }) => q ?? '')
    .join(' ')
    .trim();
  const commit = ({ value }: HTMLInputElement): void => {
    if (value.trim() && value !== text)
      answerQuestions({
        q: value
          .trim()
          .split(/[\s;]+|,(?=\s|\d*\.)|(?<=\.\d*),/)
          .filter(Boolean)
          .map((item) => parseDecimal(item.replace(',', '.'))),
      });
  };
  return (
    <label className="inline-field grows">
      q of {curves.length === 1 ? 'the spectrum' : `the ${curves.length} spectra`}
      <input
        key={text}
        className="field"
        defaultValue={text}
        placeholder="Values between spaces"
        onBlur={({ target }) => commit(target)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget)}
      />
    </label>
  );
}

function Conversion({ curves, energyUnit, qUnit }: Measurement): ReactNode {
  const scales = useSettings('lengthScale', 'timeScale');
  const span = (values: number[]): string =>
    [Math.min, Math.max].map((end) => formatNumber(end(...values))).join(' to ');
  const qs = curves.map(({ q }) => toWaveNumber(q!, qUnit!, scales));
  const omegas = curves
    .flatMap(({ x: energy }) => [energy[0], energy.at(-1)!])
    .map((energy) => toFrequency(energy, energyUnit!, scales));
  return (
    <>
      <div className="toolbar">
        {qUnit !== 'reduced' && <NumberControl name="lengthScale" />}
        {energyUnit !== 'reduced' && <NumberControl name="timeScale" />}
      </div>
      <p className="note">
        In the theory’s units, k runs from {span(qs)} and ω from {span(omegas)}.
      </p>
      <div className="tools">
        <Button
          look="primary"
          onClick={() =>
            changeSettings({ view: 'compare', source: 'measured', comparison: 'fit', fitBackground: true })
          }
        >
          Fit the theory to these spectra
        </Button>
      </div>
    </>
  );
}

export function MeasuredData({
  measured: { file, measurement, problem },
}: {
  measured: OpenMeasurement;
}): ReactNode {
  const { format, curves, columns, energyUnit, qUnit, notes } = measurement;
  const questions = Object.values(openQuestions(measurement));
  const figure = useMemo(() => previewFigure(measurement), [measurement]);
  const origin = useMemo(() => () => ({ source: file.name, convention: 'as in the file' }), [file]);
  return (
    <div className="grid">
      <Panel
        className="form"
        title={literal(file.name)}
        tools={<span className="note">{FORMAT_NAMES[format]}</span>}
      >
        {questions.length > 0 && <Callout tone="warning">{questions.join(' ')} Please say below.</Callout>}
        {problem && <Callout tone="error">{problem}</Callout>}
        {columns && <Columns columns={columns} />}
        {curves.length > 0 && <WaveNumbers {...measurement} />}
        <div className="toolbar">
          <UnitSelect<EnergyUnit>
            label="Unit of energy"
            units={ENERGY_UNITS}
            value={energyUnit}
            onChange={(unit) => answerQuestions({ energyUnit: unit })}
          />
          <UnitSelect<WaveUnit>
            label="Unit of q"
            units={WAVE_UNITS}
            value={qUnit}
            onChange={(unit) => answerQuestions({ qUnit: unit })}
          />
        </div>
        {notes.map((note) => (
          <p key={note} className="note">
            {note}
          </p>
        ))}
        {questions.length === 0 && <Conversion {...measurement} />}
      </Panel>
      <OriginContext value={origin}>
        <PlotPanel
          title="As it was read"
          figure={figure}
          waiting="Say what the columns hold."
          caption={`${Math.min(curves.length, MAX_CURVES_DRAWN)} of ${curves.length} spectra, in the file’s own units. Check that they look as you expect.`}
        />
      </OriginContext>
    </div>
  );
}
