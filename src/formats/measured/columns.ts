// Columns whose headings say that they must be converted before use.
import type { Role } from './measurement';
import { isAxis } from './roles';
import { EDGES_NOTE } from './sweeps';
import type { Table } from './table';
import { plain } from './unit-names';

const LOWER = /min|lo(w(er)?)?(?![a-z])|left|start|from/i;
const UPPER = /max|hi(gh)?(?![a-z])|upper|right|end|stop|to(?![a-z])/i;

/** The columns that hold the lower edge of a bin whose upper edge is in the next. */
export function lowerEdges(headings: string[], roles: Role[]): number[] {
  return headings.flatMap((heading, n) =>
    (isAxis(roles[n]) || roles[n] === 'q') && LOWER.test(heading) && UPPER.test(headings[n + 1] ?? '')
      ? [n]
      : [],
  );
}

export function withBinCentres(table: Table, roles: Role[]): Table {
  const edges = lowerEdges(table.headings, roles).filter((n) => roles[n + 1] === 'skip');
  if (edges.length === 0) return table;
  const columns = table.columns.map((values, n) =>
    edges.includes(n) ? values.map((low, row) => (low + table.columns[n + 1][row]) / 2) : values,
  );
  return { ...table, columns, notes: [...table.notes, EDGES_NOTE] };
}

const ERROR_FORMS: {
  pattern: RegExp;
  name: string;
  toError: (value: number, intensity: number) => number;
}[] = [
  {
    pattern: /%|percent/i,
    name: 'percentages',
    toError: (value, intensity) => (value * Math.abs(intensity)) / 100,
  },
  {
    pattern: /(?<![a-z])(rel(ative)?|frac(tional)?)(?![a-z])(?!\.? ?units)|^[dδσ] ?(\w) ?\/ ?\4$/i,
    name: 'fractions of the intensity',
    toError: (value, intensity) => value * Math.abs(intensity),
  },
  {
    pattern: /(?<![a-z])var(iance)?(?![a-z])|^[^([]*(\^2|\*\*2|squared)/i,
    name: 'variances',
    toError: Math.sqrt,
  },
];

/** Standard errors, from a column that may be headed as relative errors or as variances. */
export function standardErrors(
  heading: string,
  values: number[],
  intensity: number[],
): { error: number[]; note?: string } {
  const form = ERROR_FORMS.find(({ pattern }) =>
    pattern.test(plain(heading.replace('²', '^2').replace(/\d ?(wt|vol|mol)? ?%/g, ''))),
  );
  if (!form) return { error: values };
  return {
    error: values.map((value, n) => form.toError(value, intensity[n])),
    note: `The errors are headed as ${form.name}, and were turned into standard errors.`,
  };
}
