// The q of each column of a table that has no column of q.
import { InputError } from '../../base/input-error';
import { isNumeric, numberIn } from './cells';
import { headedByNumbers, placed, questionAboutQ, repeatedQ } from './heads';
import type { Curves } from './long-table';
import type { ReadCurve } from './reading';
import { angleIn, MIDDLE_NOTE, qIn, qInLine, qListIn, statesSquares, type StatedQ } from './stated-q';
import { statedWaveUnit } from './statements';
import { waveUnitIn } from './unit-names';
import type { WaveUnit } from './units';

/** The one value on which all the lines that give one agree. */
function agreed<Found>(found: (Found | undefined)[], valueOf: (one: Found) => number): Found | undefined {
  const given = found.filter((one) => one !== undefined);
  return new Set(given.map(valueOf)).size === 1 ? given.at(-1) : undefined;
}

/** A single value goes before a range, which may be that of the whole file. */
export function qInText(lines: string[]): StatedQ | undefined {
  const found = lines.map(qInLine);
  const singles = found.filter((one) => one && !one.isMiddle);
  return agreed(singles.length ? singles : found, ({ q }) => q);
}

export function angleInText(lines: string[]): number | undefined {
  return agreed(lines.map(angleIn), (angle) => angle);
}

function statedQs(headings: string[], title: string[]): (StatedQ | undefined)[] {
  if (statesSquares(headings)) return headings.map(() => undefined);
  const inHeadings = headings.map(qIn);
  if (inHeadings.some((found) => found?.isCertain)) {
    // `q1` is a value between `q0.5` and `q1.5`, but a count where it breaks their order.
    const isInOrder = inHeadings.every(
      (found, n) => n === 0 || !found || !inHeadings[n - 1] || found.q >= inHeadings[n - 1]!.q,
    );
    return inHeadings.map((found) => (found?.isCertain || isInOrder ? found : undefined));
  }
  if (headings.length === 1) return [qInText(title)];
  const list = title
    .map(qListIn)
    .findLast((values) => values?.length === headings.length && values[0].isCertain);
  return list ?? headings.map(() => undefined);
}

/** `headings` are those of the curves, and `unitGiven` is the user's unit of q. */
export function curvesByHeading(
  curves: ReadCurve[],
  headings: string[],
  title: string[],
  unitGiven?: WaveUnit,
): Curves & { qUnit?: WaveUnit } {
  const qs = statedQs(headings, title);
  const units = [...new Set(qs.flatMap((found) => found?.unit ?? []))];
  if (units.length > 1) throw new InputError(`The headings give q in both ${units[0]} and ${units[1]}.`);
  // Elsewhere in such a heading, 1/cm is the unit of the intensity.
  const beside = headings.map(waveUnitIn).find((unit) => unit === '1/Å' || unit === '1/nm');
  const qUnit = units[0] ?? beside ?? statedWaveUnit(title);
  if (qs.every((found) => !found) && headings.every(isNumeric)) {
    const heads = headedByNumbers(headings.map(numberIn), unitGiven ?? qUnit);
    return { curves: placed(curves, heads), qUnit, qQuestion: heads.qQuestion, notes: heads.notes };
  }
  const found = curves.map((curve, n) => ({
    ...curve,
    q: qs[n]?.q,
    angle: angleIn(headings[n]) ?? (curves.length === 1 ? angleInText(title) : undefined),
  }));
  const shared = repeatedQ(found);
  const notes = [
    ...(qs.some((one) => one?.isMiddle) ? [MIDDLE_NOTE] : []),
    ...(shared !== undefined
      ? [`More than one column is a spectrum at q = ${shared}. Check that none of them holds errors.`]
      : []),
  ];
  return { curves: found, qUnit, qQuestion: questionAboutQ(found), notes };
}
