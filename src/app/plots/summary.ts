import { formatNumber } from '../../base/decimal';
import { plainText, type Figure, type Line, type MapFigure } from './figure';

const MAX_LINES = 8;

function describeLine({ name, x, y }: Line): string {
  const points = x.map((across, n) => [across, y[n]]).filter(([, value]) => Number.isFinite(value));
  if (points.length === 0) return `${name} has no values`;
  const at = ([across, value]: number[]): string => `${formatNumber(value)} at ${formatNumber(across)}`;
  const [first, last] = [points[0], points[points.length - 1]];
  const highest = points.reduce((a, b) => (b[1] > a[1] ? b : a));
  return `${name} goes from ${at(first)}${highest === first || highest === last ? '' : ` through a peak of ${at(highest)}`} to ${at(last)}`;
}

function describeMap({ x, y, z, categories }: MapFigure): string {
  const { values } = z;
  if (categories) {
    const shares = categories.map(({ name }, index) => [
      name,
      Math.round((100 * values.filter((value) => value === index).length) / values.length),
    ]);
    return shares
      .filter(([, share]) => share)
      .map(([name, share]) => `${name}: ${share} % of the map`)
      .join('. ');
  }
  let [lowest, highest] = [-1, -1];
  for (let n = 0; n < values.length; n++) {
    if (Number.isNaN(values[n])) continue;
    if (!(values[n] >= values[lowest])) lowest = n;
    if (!(values[n] <= values[highest])) highest = n;
  }
  if (highest < 0) return 'It has no values';
  const at = (n: number): string =>
    `${formatNumber(values[n])} at ${x.title} = ${formatNumber(x.values[n % x.values.length])}, ${y.title} = ${formatNumber(y.values[Math.floor(n / x.values.length)])}`;
  return `${z.title} is highest, ${at(highest)}, and lowest, ${at(lowest)}`;
}

export function describeBands({ bands = [] }: Figure): string[] {
  return bands.map(({ from, to, label }) =>
    from === to
      ? `Marked ${label} at ${formatNumber(from)}`
      : `Marked ${label} from ${formatNumber(from)} ${to === Infinity ? 'up' : `to ${formatNumber(to)}`}`,
  );
}

/** A plot in words, for those who cannot see it. */
export function summarise(figure: Figure): string {
  const { x, y } = figure;
  const content =
    figure.kind === 'lines'
      ? [
          `${y.title} against ${x.title}`,
          ...figure.lines
            .filter(({ unlisted }) => !unlisted)
            .slice(0, MAX_LINES)
            .map(describeLine),
        ]
      : [`A map over ${x.title} and ${y.title}`, describeMap(figure)];
  return plainText(`${[...content, ...describeBands(figure)].join('. ')}.`);
}
