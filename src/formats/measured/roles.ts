// What the columns of a table are, from their headings or, failing that, their values.
import { isNumeric } from './cells';
import type { Role } from './measurement';
import { angleIn, namesAngle, qIn } from './stated-q';
import { energyUnitIn, plain, timeUnitIn } from './unit-names';

const ERROR =
  /(?<![a-z])(err|sig(?!nal)|std|unc(?![a-df-z])|σ|±|\+\/?-|var(iance)?(?![a-z])|s\.?d\.?$|sem$)|^[dδ] ?([isyf]|g_?[12]|[fis]q[tw]|intensity|signal|counts)(?![a-z])/;
const INTENSITY =
  /^(s|i|y|[fis]q[twe]|intensity|counts?|signal|g[_^]?\(?[12]|f(_?\w+)? ?\([qkt]\b)(?![a-z])|^corr/;
const ENERGY = /^(e|en|[dδ]e|delta[ _]?e|w|ω|hw|ħω|nu|ν)(?![a-z])|energy|omega|freq|raman|shift/;
const TIME = /^(tau|τ|lag|delay|(fourier|echo|lag|delay|correlation|spin.echo)?[ _-]?time)(?![a-z])/;
/** What an instrument records, before it is turned into energy. */
export const RAW_AXIS = /^(tof|time.of.flight|flight.time|wavelength|lambda|λ|channel)(?![a-z])/i;
const UNUSED = /^(t|temp\w*|index|#|no\.?|n|spectrum|detector|group|weights?|monitor|unnamed.*)?$/;

/** What a heading says that its column is, or nothing for a name that we do not know. */
export function roleNamedBy(heading: string): Role | undefined {
  const text = plain(heading);
  const name = text.toLowerCase();
  const bare = name.replace(/ ?[([].*/, '');
  const isPlaced = qIn(text) !== undefined || angleIn(text) !== undefined || isNumeric(text);
  if ((/^[dδ] ?[qkxt](?![a-z])|^(bkg|bg|background)(?![a-z])/.test(name) || RAW_AXIS.test(name)) && !isPlaced)
    return 'skip';
  if (ERROR.test(name.replace(/\d ?(±|\+\/?-) ?[\d.]/, '')))
    return /(^|[ _])(q|k|e|x|t|time|energy|omega|ω)($|[ _])/.test(bare) && !isPlaced ? 'skip' : 'error';
  if (/^e ?[([] ?[qk] ?=/.test(name) && !energyUnitIn(text)) return 'error';
  if (INTENSITY.test(name) || isPlaced || /^q_?\d+\./.test(name)) return 'intensity';
  // A wavenumber in 1/cm is the spectroscopist's energy.
  if (/^wave ?number/.test(name) && energyUnitIn(text) === 'cm⁻¹') return 'energy';
  if (/^\|?[qk]\|?(?![a-z])|wave(?!length)|momentum/.test(name)) return 'q';
  if (ENERGY.test(name)) return 'energy';
  // A capital T with no unit of time is a temperature.
  if (
    TIME.test(name) ||
    /^t(?![a-zA-Z])/.test(text) ||
    (/^[xt](?![a-z])/.test(name) && /[^d]$/.test(timeUnitIn(text) ?? ''))
  )
    return 'time';
  if (/^x(?![a-z])/.test(name) || (energyUnitIn(text) ?? 'reduced') !== 'reduced') return 'energy';
  return UNUSED.test(bare) || namesAngle(text) ? 'skip' : undefined;
}

export const isAxis = (role: Role | undefined): role is 'energy' | 'time' =>
  role === 'energy' || role === 'time';

/** Energy or time, if a heading says which. A bare X does not. */
export function axisNamedBy(heading: string): 'energy' | 'time' | undefined {
  const role = roleNamedBy(heading);
  const isBareX = role === 'energy' && /^x(?![a-z])/i.test(heading) && !energyUnitIn(heading);
  return isAxis(role) && !isBareX ? role : undefined;
}

export function rolesFromHeadings(headings: string[]): Role[] {
  const named = headings.map(roleNamedBy);
  const hasX = headings.some((heading) => /^x\d*($|\s*[([])/i.test(heading));
  const isError = (heading: string, n: number): boolean =>
    /^e\d*$/i.test(heading) && (hasX || (named[n - 2] === 'time' && named[n - 1] === 'intensity'));
  const roles = headings.map((heading, n): Role =>
    isError(heading, n) ? 'error' : (named[n] ?? 'intensity'),
  );
  // Beside energies, a time is that of the counting.
  if (roles.includes('energy')) return roles.map((role) => (role === 'time' ? 'skip' : role));
  // The corner of a table whose other headings are all values of q heads the energies, whatever it says.
  const isPlaced = (heading: string, n: number): boolean =>
    qIn(heading) !== undefined ||
    angleIn(heading) !== undefined ||
    isNumeric(heading) ||
    roles[n + 1] === 'error';
  const isCorner = headings.slice(1).every(isPlaced) && roles.slice(1).includes('intensity');
  const isRaw = RAW_AXIS.test(plain(headings[0] ?? ''));
  return isCorner && !isRaw && !roles.includes('time') ? roles.with(0, 'energy') : roles;
}

/** For two to four columns with no headings; undefined where they could be read in more than one way. */
export function rolesFromValues(columns: number[][]): Role[] | undefined {
  const present = columns.map((values) => values.filter(Number.isFinite));
  const distinct = present.map((values) => new Set(values).size);
  const isSingleCurve = distinct[0] === present[0].length;
  const isPositive = (column: number): boolean => present[column].every((value) => value >= 0);
  if (columns.length === 2) return isSingleCurve ? ['energy', 'intensity'] : undefined;
  if (isSingleCurve)
    return columns.length === 3 && isPositive(2) ? ['energy', 'intensity', 'error'] : undefined;
  if (columns.length > 4 || (columns.length === 4 && !isPositive(3))) return undefined;
  // Only energies take both signs; if neither column does, q is the one with far fewer values.
  const q = [0, 1].find((n) => isPositive(n) && (!isPositive(1 - n) || 3 * distinct[n] <= distinct[1 - n]));
  if (q === undefined || 3 * distinct[q] > present[q].length) return undefined;
  return (['q', 'energy', 'intensity', 'error'] as Role[])
    .with(q, 'q')
    .with(1 - q, 'energy')
    .slice(0, columns.length);
}
