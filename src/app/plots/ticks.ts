import { roundTo } from '../../base/decimal';
import { range as count } from '../../numerics/arrays';
import { MAX_DECADES, project, type Scale } from './scale';

/** Places in drawn units, and their texts, in which `<sup>` marks an exponent. */
interface Ticks {
  tickvals: number[];
  ticktext: string[];
}

function power(exponent: number): string {
  return exponent === 0 ? '1' : exponent === 1 ? '10' : `10<sup>${String(exponent).replace('-', '−')}</sup>`;
}

/** The leading digits that have ticks on a short logarithmic axis. */
function digitsFor(decades: number, most: number): number[] {
  const choices = [...(decades < 0.8 ? [[1, 1.5, 2, 3, 5, 7]] : []), [1, 2, 5], [1, 3]];
  return choices.find(({ length }) => length * decades <= most + 2) ?? [1];
}

/** About `most` of them. */
export function ticksOf(scale: Scale, most: number): Ticks {
  if (scale.kind === 'linear') return evenTicks(scale.range, most + 1);
  const [low, high] = scale.range;
  // One tick alone would not give the scale.
  const stride = Math.min(Math.ceil((high - low) / most), Math.max(Math.floor((high - low) / 2), 1));
  let ticks: [value: number, text: string][];
  if (scale.kind === 'saturating') {
    const values = most > 4 ? [-100, -10, -5, -2, 0, 2, 5, 10, 20, 50, 200] : [-100, -5, 0, 5, 20, 200];
    ticks = values.map((value) => [value, String(value).replace('-', '−')]);
  } else if (scale.kind === 'signed') {
    const exponents = count(MAX_DECADES).map((n) => Math.round(Math.log10(scale.floor)) + stride * (n + 1));
    ticks = [
      [0, '0'],
      ...exponents.flatMap((exponent): typeof ticks => [
        [10 ** exponent, power(exponent)],
        [-(10 ** exponent), `−${power(exponent)}`],
      ]),
    ];
  } else {
    const exponents = count(Math.ceil(high) - Math.floor(low) + 1).map((n) => Math.floor(low) + n);
    const isPlain = high - low <= 2.5 && low > -4 && high < 5;
    ticks = isPlain
      ? exponents.flatMap((exponent) =>
          digitsFor(high - low, most).map((digit): [number, string] => [
            Number(`${digit}e${exponent}`),
            String(Number(`${digit}e${exponent}`)),
          ]),
        )
      : exponents
          .filter((exponent) => exponent % stride === 0)
          .map((exponent) => [10 ** exponent, power(exponent)]);
  }
  const shown = ticks.filter(
    ([value]) => project(scale, value) >= low - 1e-9 && project(scale, value) <= high + 1e-9,
  );
  return { tickvals: shown.map(([value]) => project(scale, value)), ticktext: shown.map(([, text]) => text) };
}

/** At multiples of 1, 2 or 5 times a power of ten. */
function evenTicks([low, high]: [number, number], most: number): Ticks {
  const rough = (high - low) / most;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([2, 5].find((digit) => digit * decade > rough) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const tickvals = count(Math.floor(high / step + 1e-9) - first + 1).map((n) => (first + n) * step);
  const hasPowers = step >= 1e4 || step < 1e-3;
  const ticktext = tickvals.map((value) => {
    const [digits, exponent] = roundTo(value, 6).toExponential().split('e');
    return (hasPowers && value ? `${digits}×${power(Number(exponent))}` : String(roundTo(value, 6))).replace(
      '-',
      '−',
    );
  });
  return { tickvals, ticktext };
}

/** Each tick's share of its axis, and its text. */
export function ticksAlong(scale: Scale, most: number): [number, string][] {
  const [low, high] = scale.range;
  const { tickvals, ticktext } = ticksOf(scale, most);
  return tickvals.map((value, n) => [(value - low) / (high - low), ticktext[n]]);
}
