// The q, or the scattering angle, that a heading or a line of text states.
import { roundTo } from '../../base/decimal';
import { numberIn } from './cells';
import { anyUnit, LETTERS, plain, WAVE_SPELLINGS, waveUnitIn } from './unit-names';
import type { WaveUnit } from './units';

export interface StatedQ {
  q: number;
  unit?: WaveUnit;
  /** Unlike `Q3`, which may count the spectra. */
  isCertain: boolean;
  /** The middle of a range that the text gives. */
  isMiddle?: boolean;
}

export const MIDDLE_NOTE = 'Where the file gives a range of q, its middle was taken.';

const NUMBER = String.raw`(?:\d{1,12}(?:[.,p]\d{1,20})?|\.\d{1,20})(?:e[+-]?\d{1,3})?(?!\.?\d)`;
const UNIT = anyUnit(WAVE_SPELLINGS);
const BRACKETED_UNIT = String.raw`(?:[ _]?(?:[(\[/]|in )? ?${UNIT}[)\]]?)?`;
/** Words that make a number with q's unit something other than the spectrum's q. */
const OTHER = String.raw`(?:delta|[dδ]q|sigma|min\w*|max\w*|step|resolution|width|bins?|error|k_?[if0])`;
// A k after a number is kelvin or a thousand.
const NAME = String.raw`(?<![${LETTERS}])(?<!${OTHER}[ _])(?:q\|?|(?<![\d.] ?)k)(?:[ _-]?(?:values?|range|el\w*|mean|cent[er]{2}))?`;
const START = String.raw`(?<![\d.,]|\de[+-]?)`;

const pattern = (source: string): RegExp => new RegExp(source, 'giu');
const RANGES = [
  pattern(
    String.raw`q_?min ?[=:] ?(${NUMBER})${BRACKETED_UNIT}[ ,;]{1,2}q_?max ?[=:] ?(${NUMBER})${BRACKETED_UNIT}`,
  ),
  pattern(String.raw`(${NUMBER}) ?(?:<=?|≤) ?\|?[qk]\|? ?(?:<=?|≤) ?(${NUMBER})${BRACKETED_UNIT}`),
  pattern(
    String.raw`${NAME}${BRACKETED_UNIT} ?(?:[=:∈]|in)? ?[(\[](${NUMBER}) ?[,;:] ?(${NUMBER})[)\]]${BRACKETED_UNIT}`,
  ),
  pattern(
    String.raw`${NAME}${BRACKETED_UNIT}[ _]?(?:[=:]|from|between)? ?(${NUMBER})${BRACKETED_UNIT}[ _]?(?:-|to|and|\.{2,3})[ _]?(${NUMBER})(?:[ _]?[(\[]?${UNIT}|(?! ?[${LETTERS}%°]))`,
  ),
  pattern(String.raw`${START}(?<![${LETTERS}])(${NUMBER}) ?(?:-|to|\.{2,3}) ?(${NUMBER})[ _]?[(\[]?${UNIT}`),
];
const TOLERANCE = String.raw`(?: ?(?:±|\+/?-) ?${NUMBER})?`;
/** The first of several values is not the one. */
const ALONE = String.raw`(?![_:,;] ?\d+\.\d+(?![\d ]*[${LETTERS}%°]))`;
const EQUATED = pattern(
  String.raw`${NAME}(?:_?\d{1,3})?${BRACKETED_UNIT} ?[=:] ?(${NUMBER})${ALONE}${TOLERANCE}${BRACKETED_UNIT}`,
);
const WITH_UNIT = pattern(
  String.raw`${START}(?<![qk]|${OTHER}[ _=:]{0,3})(${NUMBER})${TOLERANCE}[ _]?[(\[]?(?!reduced)${UNIT}`,
);
const NAMED = pattern(
  String.raw`${NAME}${BRACKETED_UNIT}[ _,;]{0,2}(?!1 ?/)(${NUMBER})${ALONE}${BRACKETED_UNIT}`,
);
const LISTED = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`;
const LIST = new RegExp(
  String.raw`^\|?${NAME}${BRACKETED_UNIT} ?[=:,; ] ?((?:${LISTED}[,; ]{1,3})+${LISTED})${BRACKETED_UNIT}[,; ]*$`,
  'iu',
);
const UNIT_ALONE = new RegExp(UNIT, 'iu');

const valueOf = (text: string): number => numberIn(text.replace('p', '.'));
export const middleOf = (low: number, high: number): number => roundTo((low + high) / 2, 12);

function unitOf(statement: string, q: number): WaveUnit | undefined {
  const unit = waveUnitIn(UNIT_ALONE.exec(statement)?.[0] ?? '');
  // No experiment has so small a q: this is the unit of an absolute intensity.
  return (unit === '1/cm' || unit === '1/m') && q < 100 ? undefined : unit;
}

/** As in `S(q=0.5)`, `run_0.35A-1`, `Q2 (0.1 1/nm)` or `0.3<Q<0.5`. Text that gives several values gives none. */
export function qIn(label: string): StatedQ | undefined {
  const text = plain(label);
  if (!/\d/.test(text) || qListIn(text)) return undefined;
  for (const range of RANGES) {
    const found = [...text.matchAll(range)].filter(([, low, high]) => valueOf(low) < valueOf(high));
    if (found.length > 1) return undefined;
    if (found.length === 0) continue;
    const [[statement, low, high]] = found;
    const q = middleOf(valueOf(low), valueOf(high));
    const unit = unitOf(statement, q);
    // `Q1-4` may count the detectors that were summed.
    if (unit || /[=<≤]|\d[.,p]\d/.test(statement)) return { q, unit, isCertain: true, isMiddle: true };
  }
  for (const form of [EQUATED, WITH_UNIT, NAMED]) {
    const found = [...text.matchAll(form)];
    if (new Set(found.map(([, value]) => valueOf(value))).size > 1) return undefined;
    if (found.length === 0) continue;
    const [[statement, value]] = found;
    const q = valueOf(value);
    return { q, unit: unitOf(statement, q), isCertain: form !== NAMED || /[.,p]/.test(value) };
  }
  return undefined;
}

/** One `Q2` may count the spectra, but several can only be q². */
export function statesSquares(labels: string[]): boolean {
  return labels.filter((label) => /(?<![a-z])[qk]_?2(?![\d.])/i.test(plain(label))).length > 1;
}

/** As in `q (1/A) = 0.3, 0.5, 0.7`. */
export function qListIn(line: string): StatedQ[] | undefined {
  const [statement, list] = LIST.exec(plain(line)) ?? [];
  // With no point in it, `0,3` is one number.
  if (!statement || !/\.|[; ]|,.*,/.test(list)) return undefined;
  const values = list.split(/[,; ]+/).map(Number);
  return values.map((q) => ({ q, unit: unitOf(statement, q), isCertain: /[.=]/.test(statement) }));
}

/** In running text a k is seldom a wave number, and a whole number after Q is a count. */
export function qInLine(line: string): StatedQ | undefined {
  const found = qIn(line);
  return found?.isCertain && (found.unit || /(?<![a-z])q/i.test(line)) ? found : undefined;
}

const ANGLE_NAME = String.raw`(?<![${LETTERS}]|(?:sample|rotation|analy[sz]er|take-?off|bragg)[ _.])(?:(?:2|two)[ _-]?)?(?:theta|θ|tth|angle)`;
const DEGREES = String.raw`(?:°(?! ?[cfk]\b)|deg(?:rees?)?(?![${LETTERS}]| ?[cfk]\b))`;
const NAMES_ANGLE = new RegExp(`${ANGLE_NAME}|${DEGREES}`, 'iu');
const ANGLES = [
  new RegExp(
    String.raw`${ANGLE_NAME} ?(?:[(\[/] ?${DEGREES}[)\]]?)? ?[=:_ ]? ?(-?${NUMBER})(?! ?(?:rad|-|to))`,
    'iu',
  ),
  new RegExp(
    String.raw`(?:^|^[${LETTERS}\d]+[ _(]{1,2}(?<!(?:t|temp\w*|at)[ _(]+))(${NUMBER})[ _]?${DEGREES}`,
    'iu',
  ),
];

export function namesAngle(label: string): boolean {
  return NAMES_ANGLE.test(plain(label));
}

/** In degrees, as in `Scattering Angle(Degrees) = 18.7` or `30°`. */
export function angleIn(label: string): number | undefined {
  const text = plain(label);
  const found = ANGLES.map((form) => form.exec(text)?.[1]).find(Boolean);
  return found === undefined ? undefined : valueOf(found);
}
