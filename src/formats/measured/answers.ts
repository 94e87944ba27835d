// What the user says of a file, put in the place of what the file says.
import { InputError, quote } from '../../base/input-error';
import type { Answers, Measurement } from './measurement';
import type { ReadCurve, Reading } from './reading';
import { WAVE_UNITS } from './units';

/** Elastic scattering: q = 4π sin θ / λ. */
function withWavelength(reading: Reading, { wavelength, q, qUnit = '1/Å' }: Answers): Reading {
  if (wavelength === undefined) return reading;
  if (!(wavelength > 0)) throw new InputError(`The wavelength must be positive, but it is ${wavelength}.`);
  const noting = (note: string): string[] => [...reading.notes, note];
  if (q) return { ...reading, notes: noting('The wavelength was not used, since q was given.') };
  if (reading.curves.some(({ angle }) => angle === undefined))
    return {
      ...reading,
      notes: noting('The wavelength was not used, since the curves are not headed by angles.'),
    };
  const size = WAVE_UNITS[qUnit];
  if (!size) throw new InputError('A wavelength in Å cannot give q in reduced units.');
  const perWavelength = WAVE_UNITS['1/Å'] / size / wavelength;
  return {
    ...reading,
    curves: reading.curves.map((curve) => ({
      ...curve,
      q: 4 * Math.PI * Math.abs(Math.sin((curve.angle! * Math.PI) / 360)) * perWavelength,
    })),
    qUnit,
    qQuestion: undefined,
    notes: noting(
      `q is the elastic 4π sin θ / λ of each angle 2θ, with λ = ${wavelength} Å.` +
        (reading.quantity === 'spectrum'
          ? ' At a constant angle the true q changes along a spectrum, which is neglected.'
          : ''),
    ),
  };
}

function unitNotes(reading: Reading, answers: Answers): string[] {
  const [used, unused] =
    reading.quantity === 'decay'
      ? (['timeUnit', 'energyUnit'] as const)
      : (['energyUnit', 'timeUnit'] as const);
  const notes = [used, 'qUnit' as const]
    .filter(
      (key) =>
        reading[key] && answers[key] && reading[key] !== answers[key] && !(key === 'qUnit' && answers.q),
    )
    .map(
      (key) =>
        `The file states the unit ${reading[key]}, but its numbers were read in ${answers[key]}, as given.`,
    );
  if (!answers[unused] || reading.columnQuestion) return notes;
  return [
    ...notes,
    reading.quantity === 'decay'
      ? 'The file holds a decay in time, F(q,t), and not a spectrum, so the unit of energy was not used.'
      : 'The file was read as spectra, so the unit of time was not used.',
  ];
}

/** Curves with no unit that start at their top and have no negative x look like F(q,t). */
function decayNotes({ quantity, curves, energyUnit }: Reading, answers: Answers): string[] {
  const falls = ({ x, intensity }: ReadCurve): boolean =>
    x[0] >= 0 && intensity.every((value) => value <= 1.1 * intensity[0]);
  return quantity === 'spectrum' &&
    !energyUnit &&
    !answers.energyUnit &&
    curves.length > 0 &&
    curves.every(falls)
    ? ['These curves may be decays in time and not spectra. If so, give a unit of time.']
    : [];
}

export function answered(read: Reading, answers: Answers): Measurement {
  const reading = withWavelength(read, answers);
  const { quantity, curves: found, columnQuestion } = reading;
  if (answers.q && answers.q.length !== found.length && !columnQuestion)
    throw new InputError(
      `There are ${found.length} spectra, but ${answers.q.length} values of q were given.`,
    );
  const curves = found.map(({ label, q, x, intensity, error }, n) => ({
    label,
    q: answers.q?.[n] ?? q,
    x,
    intensity,
    error,
  }));
  const odd = curves.find(({ q }) => q !== undefined && !(q > 0));
  if (odd)
    throw new InputError(`q must be positive, but it is ${odd.q} for the spectrum ${quote(odd.label)}.`);
  const angles = found.flatMap(({ angle }) => angle ?? []);
  return {
    ...reading,
    curves,
    energyUnit: quantity === 'spectrum' ? (answers.energyUnit ?? reading.energyUnit) : undefined,
    timeUnit: quantity === 'decay' ? (answers.timeUnit ?? reading.timeUnit) : undefined,
    qUnit: answers.qUnit ?? reading.qUnit,
    angles: angles.length > 0 && angles.length === curves.length ? angles : undefined,
    qQuestion: answers.q ? undefined : reading.qQuestion,
    notes: [...reading.notes, ...unitNotes(reading, answers), ...decayNotes(reading, answers)],
  };
}
