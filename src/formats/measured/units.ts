/** ħ in meV·ps (CODATA 2018). */
const HBAR = 0.6582119569;
/** In cm/ps. */
const LIGHT_SPEED = 0.0299792458;

/** In rad/ps. Hertz count cycles. `reduced` is already in the theory's units. */
export const ENERGY_UNITS = {
  meV: 1 / HBAR,
  µeV: 1e-3 / HBAR,
  eV: 1e3 / HBAR,
  THz: 2 * Math.PI,
  GHz: 2e-3 * Math.PI,
  'cm⁻¹': 2 * Math.PI * LIGHT_SPEED,
  'rad/ps': 1,
  'rad/fs': 1e3,
  reduced: undefined,
};
/** In ps. */
export const TIME_UNITS = { fs: 1e-3, ps: 1, ns: 1e3, µs: 1e6, ms: 1e9, s: 1e12, reduced: undefined };
/** In 1/nm. */
export const WAVE_UNITS = {
  '1/Å': 10,
  '1/nm': 1,
  '1/µm': 1e-3,
  '1/cm': 1e-7,
  '1/m': 1e-9,
  reduced: undefined,
};

export type EnergyUnit = keyof typeof ENERGY_UNITS;
export type TimeUnit = keyof typeof TIME_UNITS;
export type WaveUnit = keyof typeof WAVE_UNITS;

/** What one unit of the theory is in the laboratory. */
export interface Scales {
  /** In nm. */
  lengthScale: number;
  /** In ps. */
  timeScale: number;
}

export function toFrequency(energy: number, unit: EnergyUnit, { timeScale }: Scales): number {
  const radiansPerPicosecond = ENERGY_UNITS[unit];
  return radiansPerPicosecond ? energy * radiansPerPicosecond * timeScale : energy;
}

export function toTime(time: number, unit: TimeUnit, { timeScale }: Scales): number {
  const picoseconds = TIME_UNITS[unit];
  return picoseconds ? (time * picoseconds) / timeScale : time;
}

export function toWaveNumber(q: number, unit: WaveUnit, { lengthScale }: Scales): number {
  const perNanometre = WAVE_UNITS[unit];
  return perNanometre ? q * perNanometre * lengthScale : q;
}
