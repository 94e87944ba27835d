import { writeCsv } from '../../formats/csv';
import { plainText, type Figure } from '../plots/figure';

/** One row for each point. */
export function csvOf(figure: Figure, notes: Record<string, string>): string {
  const [xTitle, yTitle] = [figure.x.title, figure.y.title].map(plainText);
  if (figure.kind === 'lines') {
    const rows = figure.lines.flatMap(({ name, x, y, error }) =>
      x.map((value, n) => [plainText(name), value, y[n], error?.[n]]),
    );
    return writeCsv(notes, ['series', xTitle, yTitle, 'error'], rows);
  }
  const { x, y, z, categories } = figure;
  const rows = x.values.flatMap((across, column) =>
    y.values.map((up, row) => {
      const value = z.values[row * x.values.length + column];
      return [across, up, categories ? categories[value].name : value];
    }),
  );
  return writeCsv(notes, [xTitle, yTitle, plainText(z.title)], rows);
}
