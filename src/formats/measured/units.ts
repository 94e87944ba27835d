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

/** The unit that a user types, with `u` for µ, `A` for Å and `cm-1` or `1/cm` for cm⁻¹. */
export function unitNamed<Unit extends string>(units: Record<Unit, unknown>, name: string): Unit | undefined {
  const typed = (text: string): string =>
    plain(text)
      .toLowerCase()
      .replace('μ', 'u')
      .replace('å', 'a')
      .replace(/^(\w+?)\^?-1$/, '1/$1');
  return (Object.keys(units) as Unit[]).find((unit) => typed(unit) === typed(name.trim()));
}
