// What the columns of a table are, from their headings or, failing that, their values.
import { parseDecimal } from '../../base/decimal';
import type { Role } from './measurement';
import { energyUnitIn, waveUnitIn } from './units';

const NUMBER = String.raw`\d+(?:[.,]\d+)?(?:e[+-]?\d+)?|[.,]\d+`;
const Q_PATTERNS = [
  new RegExp(String.raw`(?<![a-z])q\|?\s*[=:]\s*(${NUMBER})`, 'i'),
  // A k after a number is kelvin or a thousand.
  new RegExp(String.raw`(?<![a-z])(?:q|(?<!\d\s*)k)\s*[=:_]?\s*(?!1\s*/)(${NUMBER})`, 'i'),
  new RegExp(String.raw`(?<![\d.,])(${NUMBER})[\s_]*[([]?(?:1\s*/\s*)?(?:Å|AA?|Ang\w*|nm)(?![a-z])`, 'i'),
  new RegExp(String.raw`^(${NUMBER})$`, 'i'),
];

/** The value of q that a heading such as `S(q=0.5)`, `run_0.35A-1` or `0.5` gives, and whether it might be a mere count. */
export function qInHeading(heading: string): { q: number; isCertain: boolean } | undefined {
  const text = heading.normalize('NFKC');
  const found = Q_PATTERNS.map((pattern) => pattern.exec(text)?.[1]).find((value) => value !== undefined);
  if (found === undefined) return undefined;
  return {
    q: parseDecimal(found.replace(',', '.')),
    isCertain: /[.,]/.test(found) || text.includes('=') || waveUnitIn(text) !== undefined,
  };
}

function roleOfHeading(heading: string, hasX: boolean): Role {
  const name = heading.normalize('NFKC').toLowerCase();
  if (/^[dδ]\s?[qk](?![a-z])|^(bkg|bg|background)(?![a-z])/.test(name) && !qInHeading(heading)) return 'skip';
  if (/(?<![a-z])(err|sig(?!nal)|std|unc|σ|±|\+\/?-)|^[dδ]\s?[isy](?![a-z])/.test(name)) {
    const isOfAnAxis =
      /(^|[\s_])(q|k|e|x|energy|omega|ω)($|[\s_])/.test(name.replace(/[([].*/, '')) && !qInHeading(heading);
    return isOfAnAxis ? 'skip' : 'error';
  }
  if ((hasX && /^e\d*$/.test(name)) || (/^e\s*[([]\s*[qk]\s*=/.test(name) && !energyUnitIn(heading)))
    return 'error';
  if (/^(s|i|y|sqw|sqe|intensity|counts?|signal)(?![a-z])/.test(name) || qInHeading(heading))
    return 'intensity';
  if (/^\|?[qk]\|?(?![a-z])|wave|momentum/.test(name)) return 'q';
  if (/^(x|e|en|[dδ]e|delta[\s_]?e|w|ω|hw|ħω)(?![a-z])|energy|omega|freq/.test(name) || energyUnitIn(heading))
    return 'energy';
  return /^(t|temp\w*|index|#|no\.?|n|spectrum|detector|angle|unnamed.*)?$/.test(
    name.replace(/\s*[([].*/, ''),
  )
    ? 'skip'
    : 'intensity';
}

export function rolesFromHeadings(headings: string[]): Role[] {
  const hasX = headings.some((heading) => /^x\d*($|\s*[([])/i.test(heading));
  const roles = headings.map((heading) => roleOfHeading(heading, hasX));
  // The corner of a table whose other headings are all values of q heads the energies, whatever it says.
  if (
    headings.length > 1 &&
    headings.slice(1).every((heading, n) => qInHeading(heading) || roles[n + 1] === 'error') &&
    !roles.includes('energy')
  )
    roles[0] = 'energy';
  return roles;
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
