// Where one block of a file ends and the next begins.
import { isData, isNumeric, numberIn, startsWithNumber, textOf, type Row } from './cells';
import { readHeadings } from './headings';
import type { Answers } from './measurement';
import { isAxis, rolesFromHeadings } from './roles';
import { namesAngle, qIn, qInLine } from './stated-q';
import { isMonotonic, overlap, overlappingSweeps, type Span } from './sweeps';
import { firstDataRow } from './table';
import { checkCurveCount } from './tidy';
import { angleInText, qInText } from './wide-table';

const NUMBERED =
  /^(?:spectrum|group|detector|block|scan|q)[ _]?(?:no\.?|number|index|#)?[ _:=]{0,3}(\d+)(?![\d.])/i;

const isRecord = (row: Row): boolean => isData(row) || (startsWithNumber(row) && !qInLine(row.text));

/** What some lines say of which spectrum follows, or nothing. */
function identityIn(lines: string[]): string {
  const number = lines
    .map((line) => NUMBERED.exec(line)?.[1] ?? (isNumeric(line) ? line : undefined))
    .findLast(Boolean);
  return [qInText(lines)?.q, angleInText(lines), number].filter((part) => part !== undefined).join();
}

/** The rows of each block, with the text above it. A table with a column of q is one block, whatever stands between its rows. */
export function toSections(rows: Row[], answers: Answers): Row[][] {
  const first = firstDataRow(rows);
  const places = rows.flatMap((row, n) => (n >= first && isRecord(row) ? [n] : []));
  const { headings } = readHeadings(rows.slice(0, first), rows[first], rows[first].cells.length);
  const roles = answers.columns ?? rolesFromHeadings(headings);
  if (roles.includes('q') && roles.some(isAxis)) return [rows];
  const column = (n: number): number[] => places.map((place) => numberIn(rows[place].cells[n]));
  const x = column(Math.max(roles.findIndex(isAxis), 0));
  const textBefore = (n: number): string[] => textOf(rows.slice(n ? places[n - 1] + 1 : 0, places[n]));
  const isOneSpectrum = headings.some((heading) => qIn(heading)?.isCertain);
  const restarts = new Set(isOneSpectrum ? [] : overlappingSweeps(x).map(({ start }) => start));
  const starts = places.flatMap((place, n) =>
    n === 0 || restarts.has(n) || rows[place].line > rows[places[n - 1]].line + 1 ? [n] : [],
  );
  const pieces = starts.map((start, n): Span => ({ start, end: starts[n + 1] ?? x.length }));
  const isConstant = (values: number[]): boolean =>
    pieces.every(({ start, end }) => values.slice(start, end).every((value) => value === values[start]));
  // So is a table with no headings in which a column is constant along each piece, as q or an angle would be.
  const unnamed = roles.some(isAxis)
    ? headings.flatMap((heading, n) => (namesAngle(heading) && roles[n] === 'skip' ? [n] : []))
    : [0, 1];
  if (unnamed.some((n) => isConstant(column(n)))) return [rows];
  const isSweep = ({ start, end }: Span): boolean =>
    end - start >= 3 && isMonotonic(x.slice(start, end).filter(Number.isFinite));
  const blocks = [pieces[0]];
  let identity = identityIn(textBefore(0));
  for (const piece of pieces.slice(1)) {
    const block = blocks.at(-1)!;
    const own = identityIn(textBefore(piece.start));
    if ((own && own !== identity) || (overlap(x, block, piece) && isSweep(piece))) {
      blocks.push(piece);
      checkCurveCount(blocks.length);
      identity = own;
    } else blocks[blocks.length - 1] = { start: block.start, end: piece.end };
  }
  const cuts = blocks.map(({ start }) => (start ? places[start - 1] + 1 : 0));
  return cuts.map((cut, n) => rows.slice(cut, cuts[n + 1]));
}
