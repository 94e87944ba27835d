// How units are spelt in files and by users.
import type { EnergyUnit, TimeUnit, WaveUnit } from './units';

/** Longer text is no label, and would only slow the patterns down. */
const LONGEST_TEXT = 2000;

/** One spelling for micro signs, ångströms and minus signs, with superscripts as plain digits and no LaTeX or quotes. */
export function plain(text: string): string {
  return text
    .slice(0, LONGEST_TEXT)
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/\\AA/g, 'Å')
    .replace(/\\mu ?/g, 'μ')
    .replace(/\\(mathrm|text|rm)|[$"{}\\]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** For a character class. All of Unicode's letters would make each pattern slow to compile. */
export const LETTERS = 'a-zà-öø-ÿħα-ω';

/** For each unit, the source of a pattern. */
export type Spellings<Unit extends string> = Record<Unit, string>;

const MICRO = String.raw`(?:μ|u|mu|micro[ _-]?)`;
const ANGSTROM = String.raw`[ÅA]ng[${LETTERS}]*\.?|Å|AA?`;
const toMinusOne = String.raw` ?(?:\^|\*\*)?\(?-1(?![.,]?\d)`;
const inverse = (length: string): string =>
  String.raw`(?:1 ?/ ?|(?:inv[${LETTERS}]*|recip[${LETTERS}]*|per)[ _.]*)(?:${length})(?! ?\^?-?\d(?![.\d]))|(?:${length})${toMinusOne}`;
const radiansPer = (time: string): string => String.raw`rad ?/ ?${time}|rad[ .·*]?${time}${toMinusOne}`;
/** “Reduced with Mantid” and “reduced data” speak of something else. */
const REDUCED = String.raw`reduced(?:[ _]units?)?(?![ _]?[${LETTERS}])|reduced(?=[ _](?:q|k|energy|frequency|time)\b)`;

/** `MeV` and `mev` are taken for meV, since nothing else is meant by them here. */
export const ENERGY_SPELLINGS: Spellings<EnergyUnit> = {
  µeV: `${MICRO} ?eV`,
  meV: '(?:m|milli[ _-]?)eV',
  eV: String.raw`(?<!(?:micro|milli|nano|kilo|\b[μumnk]|\bmu)[ _-])eV`,
  THz: '(?<!(?:rad|pi|π)[ .·*]?)THz',
  GHz: '(?<!(?:rad|pi|π)[ .·*]?)GHz',
  'cm⁻¹': inverse('cm'),
  'rad/ps': radiansPer('ps'),
  'rad/fs': radiansPer('fs'),
  reduced: REDUCED,
};

const SECONDS = 's(?:ec(?:ond)?s?)?';
export const TIME_SPELLINGS: Spellings<TimeUnit> = {
  fs: `(?:f|femto)${SECONDS}`,
  ps: `(?:p|pico)${SECONDS}`,
  ns: `(?:n|nano)${SECONDS}`,
  µs: `${MICRO}${SECONDS}`,
  ms: `(?:m|milli)${SECONDS}`,
  s: String.raw`(?<!micro[ _-])${SECONDS}(?! ?\()`,
  reduced: REDUCED,
};

export const WAVE_SPELLINGS: Spellings<WaveUnit> = {
  '1/Å': inverse(ANGSTROM),
  '1/nm': inverse('nm'),
  '1/µm': inverse(`${MICRO}m`),
  '1/cm': inverse('cm'),
  '1/m': inverse('m'),
  reduced: REDUCED,
};

/** The source of a pattern for any one of these units, as a word. */
export function anyUnit(spellings: Record<string, string>): string {
  return String.raw`(?:${Object.values(spellings).join('|')})(?![${LETTERS}])`;
}

/** A unit after a number measures that number, as in `Ei=3meV`, or is scaled by it, as in `10^-3 eV`. */
const AFTER_NO_NUMBER = String.raw`(?<!(?<![${LETTERS}\d])\d[\d.,]{0,20}(?:e-?\d+)?[ _]?)`;

/** Finds the one unit that a label names. A label with two names none. */
function finder<Unit extends string>(
  spellings: Spellings<Unit>,
  before: string,
  after: string,
): (label: string) => Unit | undefined {
  const patterns = Object.entries<string>(spellings).map(
    ([unit, spelling]) =>
      [
        unit as Unit,
        new RegExp(String.raw`(?<![a-zμ])${before}(?:${spelling})(?![${LETTERS}])${after}`, 'iu'),
      ] as const,
  );
  return (label) => {
    const text = plain(label);
    const found = patterns.filter(([, pattern]) => pattern.test(text));
    return found.length === 1 ? found[0][0] : undefined;
  };
}

/** Counts per meV are no energy, and radians per picosecond no time. */
const NOT_PER = String.raw`(?<!(?:\b1|counts|cts|rad|arb\.?|a\.u\.) ?/ ?|per )`;
const NOT_INVERTED = `(?!${toMinusOne})`;

export const energyUnitIn = finder(ENERGY_SPELLINGS, AFTER_NO_NUMBER + NOT_PER, NOT_INVERTED);
export const timeUnitIn = finder(TIME_SPELLINGS, AFTER_NO_NUMBER + NOT_PER, NOT_INVERTED);
export const waveUnitIn = finder(WAVE_SPELLINGS, AFTER_NO_NUMBER, '');
