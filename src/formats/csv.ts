import Papa from 'papaparse';

/** A comment is one cell to a spreadsheet only if it has no separator in it. Links read the same when escaped. */
function comment(key: string, value: string): string {
  return `# ${key}: ${value.replace(/[,;"\t\r\n]/g, (mark) => (key === 'link' ? encodeURIComponent(mark) : ' '))}`;
}

/** Comment lines, then a table. Text that a spreadsheet would run as a formula is made inert, and NaN is left empty. */
export function writeCsv(
  notes: Record<string, string>,
  headings: string[],
  rows: (string | number | undefined)[][],
): string {
  const data = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? '' : cell)),
  );
  const table = Papa.unparse({ fields: headings, data }, { newline: '\n', escapeFormulae: /^[=+\-@\t\r]/ });
  // The byte-order mark tells spreadsheets that ω is UTF-8.
  return `\ufeff${Object.entries(notes)
    .map(([key, value]) => `${comment(key, value)}\n`)
    .join('')}${table}\n`;
}
