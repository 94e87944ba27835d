import type { EnergyUnit, TimeUnit, WaveUnit } from './units';

export interface MeasuredCurve {
  /** How the file names it. */
  label: string;
  /** In the file's unit; absent where the file does not say. */
  q?: number;
  /** The energies of a spectrum, or the times of a decay. */
  x: number[];
  intensity: number[];
  error?: number[];
}

export const ROLES = ['q', 'energy', 'time', 'intensity', 'error', 'skip'] as const;
export type Role = (typeof ROLES)[number];

export const FORMAT_NAMES = {
  dave: 'DAVE grouped file',
  'dave-ascii': 'DAVE ASCII',
  mantid: 'Mantid SaveAscii',
  mslice: 'MSlice ASCII',
  inx: 'ILL INX',
  blocks: 'Table in blocks',
  table: 'Table',
};

/** A file of measured curves, as far as it explains itself. */
export interface Measurement {
  format: keyof typeof FORMAT_NAMES;
  /** S(q,ω) against energy, or F(q,t) against time. */
  quantity: 'spectrum' | 'decay';
  curves: MeasuredCurve[];
  energyUnit?: EnergyUnit;
  timeUnit?: TimeUnit;
  qUnit?: WaveUnit;
  /** For each curve 2θ in degrees, where the file heads them by what is or may be an angle. A wavelength turns them into q. */
  angles?: number[];
  /** Of a table: what each column was taken for, and its first cells. */
  columns?: { header: string; role: Role; sample: string[] }[];
  /** Why there are no curves until the user says what the columns are. */
  columnQuestion?: string;
  /** Why curves have no q. */
  qQuestion?: string;
  /** What was assumed or left out. */
  notes: string[];
}

/** The user's answers. They take the place of what the file says. */
export interface Answers {
  columns?: Role[];
  q?: number[];
  energyUnit?: EnergyUnit;
  timeUnit?: TimeUnit;
  qUnit?: WaveUnit;
  /** Intensities that stand for no measurement. */
  fill?: number[];
  /** In Å. */
  wavelength?: number;
}

export type Questions = Partial<Record<Exclude<keyof Answers, 'fill' | 'wavelength'>, string>>;

/** What must still be answered before the curves can be used. */
export function openQuestions(measurement: Measurement): Questions {
  const { columnQuestion, qQuestion, quantity, energyUnit, timeUnit, qUnit } = measurement;
  if (columnQuestion) return { columns: columnQuestion };
  return {
    ...(qQuestion && { q: qQuestion }),
    ...(quantity === 'spectrum' &&
      !energyUnit && { energyUnit: 'The file does not give its unit of energy.' }),
    ...(quantity === 'decay' && !timeUnit && { timeUnit: 'The file does not give its unit of time.' }),
    ...(!qUnit && { qUnit: 'The file does not give its unit of q.' }),
  };
}
