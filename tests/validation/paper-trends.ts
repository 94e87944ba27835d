// Each trend that the paper claims for its simulated spectra, as a test on ours.
import { indexOfNearest, mean, sum } from '../../src/numerics/arrays';

const show = (value) => String(Number(value.toPrecision(3)));
const shellAt = (spectra, q) =>
  spectra.shells[
    indexOfNearest(
      spectra.shells.map((shell) => shell.q),
      q,
    )
  ];
const point = (shell, pair, n) => ({
  q: shell.q,
  value: shell.pairs[pair].S.value[n],
  error: shell.pairs[pair].S.error[n],
});
const slice = (spectra, pair, n) => spectra.shells.map((shell) => point(shell, pair, n));
const highest = (points) => points.reduce((a, b) => (b.value > a.value ? b : a));
const lowest = (points) => points.reduce((a, b) => (b.value < a.value ? b : a));
const between = (points, from, to) => points.filter(({ q }) => q >= from && q <= to);

/** Neighbouring points may share their noise, so the mean's error is taken as the mean error. */
const averaged = (points) => ({
  value: mean(points.map(({ value }) => value)),
  error: mean(points.map(({ error }) => error)),
});

/** The centre and the spread in q of a slice, each with an error from the slice's own. */
function moments(points) {
  const total = sum(points.map(({ value }) => value));
  const of = (f) => {
    const value = sum(points.map((p) => p.value * f(p.q))) / total;
    return { value, error: Math.hypot(...points.map((p) => (p.error * (f(p.q) - value)) / total)) };
  };
  const centre = of((q) => q);
  const variance = of((q) => (q - centre.value) ** 2);
  return {
    centre,
    spread: { value: Math.sqrt(variance.value), error: variance.error / 2 / Math.sqrt(variance.value) },
  };
}

/** A trend is found if the difference has the claimed sign by more than two standard errors, for every pair named. */
function verdict(differences) {
  const scores = differences.map(({ value, error }) => value / error);
  return scores.every((score) => score > 2)
    ? 'found'
    : scores.every((score) => score < -2)
      ? 'not found: the opposite'
      : 'not found';
}

export function paperTrends(dynasor, multipleTau) {
  const compare = (claim, pairs, sign, measure, runs = dynasor) => {
    const values = pairs.map((pair) => runs.map((spectra) => measure(spectra, pair)));
    const differences = values.map(([linked, control]) => ({
      value: sign * (linked.value - control.value),
      error: Math.hypot(linked.error, control.error),
    }));
    return [
      claim,
      values
        .map(([linked, control], n) => `${pairs[n]} ${show(linked.value)} / ${show(control.value)}`)
        .join('; '),
      verdict(differences),
    ];
  };
  const signOf = (claim, pairs, sign, measure) => {
    const values = pairs.map(measure);
    return [
      claim,
      values.map(({ value, q }, n) => `${pairs[n]} ${show(value)} at q = ${show(q)}`).join('; '),
      verdict(values.map(({ value, error }) => ({ value: sign * value, error }))),
    ];
  };
  const [linked, control] = dynasor;
  const half = indexOfNearest(linked.omega, 0.5);
  const atZero = (q) => (spectra, pair) => point(shellAt(spectra, q), pair, 0);
  const inTail = (q) => (spectra, pair) =>
    averaged(
      spectra.omega.flatMap((omega, n) =>
        omega > 3 && omega < 10 ? [point(shellAt(spectra, q), pair, n)] : [],
      ),
    );
  const [all, polymers, cross] = [
    ['AA', 'BB', 'XX'],
    ['AA', 'BB'],
    ['AB', 'AX', 'BX'],
  ];
  return [
    compare('At ω = 0.5, linking lowers the peak over q', all, -1, (s, pair) =>
      highest(slice(s, pair, half)),
    ),
    compare(
      'At ω = 0.5, linking widens that peak (spread in q)',
      all,
      1,
      (s, pair) => moments(slice(s, pair, half)).spread,
    ),
    compare('At ω = 0.5, linking raises S at large q (4 to 6)', all, 1, (s, pair) =>
      averaged(between(slice(s, pair, half), 4, 6.1)),
    ),
    compare(
      'At ω = 0.5, the linkers’ peak moves to higher q (its centre)',
      ['XX'],
      1,
      (s, pair) => moments(slice(s, pair, half)).centre,
    ),
    signOf('At ω = 0.5, S does not fall to zero at large q', all, 1, (pair) =>
      slice(linked, pair, half).at(-1),
    ),
    compare('At q = 0.1, linking raises the polymers’ S (ω = 0)', polymers, 1, atZero(0.1)),
    compare('At q = 2, linking raises the polymers’ S (ω = 0)', polymers, 1, atZero(2)),
    compare('At q = 2, linking raises the polymers’ tail (ω from 3 to 10)', polymers, 1, inTail(2)),
    compare('At q = 0.1, the linkers’ S is lower with linking (ω from 3 to 10)', ['XX'], -1, inTail(0.1)),
    compare('At q = 2, the linkers’ S is higher with linking (ω = 0)', ['XX'], 1, atZero(2)),
    compare('At q = 2, the linkers’ S is higher with linking (ω from 3 to 10)', ['XX'], 1, inTail(2)),
    compare('At ω = 0, linking keeps S up to larger q (1 to 3)', all, 1, (s, pair) =>
      averaged(between(slice(s, pair, 0), 1, 3)),
    ),
    compare('Linking raises the linkers’ peak at small q and ω', ['XX'], 1, (s, pair) =>
      highest(slice(s, pair, 0)),
    ),
    signOf(
      'Without linking, cross terms are negative at small q',
      cross,
      -1,
      (pair) => slice(control, pair, 0)[0],
    ),
    signOf(
      'With linking, cross terms are positive at small q',
      cross,
      1,
      (pair) => slice(linked, pair, 0)[0],
    ),
    signOf('With linking, S_AB dips below zero before q = 1', ['AB'], -1, (pair) =>
      lowest(between(slice(linked, pair, 0), 0, 1)),
    ),
    signOf('With linking, polymer–linker terms dip below zero near q = 2', ['AX', 'BX'], -1, (pair) =>
      lowest(between(slice(linked, pair, 0), 1.5, 2.5)),
    ),
    compare(
      'Linking broadens the peak in ω, as the theory does (half-width at q = 2, multiple-tau)',
      all,
      1,
      (s, pair) => shellAt(s, 2).pairs[pair].halfWidth,
      multipleTau,
    ),
  ];
}
