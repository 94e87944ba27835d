import type { EnergyUnit, WaveUnit } from './units';

export interface MeasuredCurve {
  /** How the file names it. */
  label: string;
  /** In the file's unit; absent where the file does not say. */
  q?: number;
  energy: number[];
  intensity: number[];
  error?: number[];
}

export const ROLES = ['q', 'energy', 'intensity', 'error', 'skip'] as const;
export type Role = (typeof ROLES)[number];

/** A file of measured spectra, as far as it explains itself. */
export interface Measurement {
  format: 'dave' | 'mantid' | 'table';
  curves: MeasuredCurve[];
  energyUnit?: EnergyUnit;
  qUnit?: WaveUnit;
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
  qUnit?: WaveUnit;
}

/** What must still be answered before the spectra can be used. */
export function openQuestions({
  columnQuestion,
  qQuestion,
  energyUnit,
  qUnit,
}: Measurement): Partial<Record<keyof Answers, string>> {
  if (columnQuestion) return { columns: columnQuestion };
  return {
    ...(qQuestion && { q: qQuestion }),
    ...(!energyUnit && { energyUnit: 'The file does not give its unit of energy.' }),
    ...(!qUnit && { qUnit: 'The file does not give its unit of q.' }),
  };
}
