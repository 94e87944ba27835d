/** ħ in meV·ps (CODATA 2018). */
const HBAR = 0.6582119569;

/** In rad/ps. `reduced` is already in the theory's units. */
export const ENERGY_UNITS = { meV: 1 / HBAR, µeV: 1e-3 / HBAR, 'rad/ps': 1, reduced: undefined };
/** In 1/nm. */
export const WAVE_UNITS = { '1/Å': 10, '1/nm': 1, reduced: undefined };

export type EnergyUnit = keyof typeof ENERGY_UNITS;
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

export function toWaveNumber(q: number, unit: WaveUnit, { lengthScale }: Scales): number {
  const perNanometre = WAVE_UNITS[unit];
  return perNanometre ? q * perNanometre * lengthScale : q;
}

/** One spelling for each of the micro signs, ångströms and minus signs, and superscripts as plain digits. */
function plain(text: string): string {
  return text.normalize('NFKC').replace(/[−–]/g, '-');
}

/** The energy unit that a heading names. `MeV` and `mev` are taken for meV, since nothing else is meant by them here. */
export function energyUnitIn(heading: string): EnergyUnit | undefined {
  const text = plain(heading);
  if (/(μ|(?<![a-z])u|micro[\s_-]*|(?<![a-z])mu)eV/i.test(text)) return 'µeV';
  if (/((?<![a-z])m|milli[\s_-]*)eV/i.test(text)) return 'meV';
  if (/rad\s*(\/\s*ps|ps\^?\{?-1)/i.test(text)) return 'rad/ps';
  return /reduced/i.test(text) ? 'reduced' : undefined;
}

export function waveUnitIn(heading: string): WaveUnit | undefined {
  const text = plain(heading);
  const inverseOf = (length: string): boolean =>
    new RegExp(
      `(1\\s*/\\s*|inv\\w*[\\s_.]*)(${length})(?![a-z])|(?<![a-z])(${length})\\s*(\\^|\\*\\*)?[{(]?-1`,
      'i',
    ).test(text);
  if (inverseOf('nm')) return '1/nm';
  if (inverseOf('Å|AA?|Ang\\w*|Ång\\w*')) return '1/Å';
  return /reduced/i.test(text) ? 'reduced' : undefined;
}
