// Each trend that the paper claims for its simulated spectra, as a test on ours.
import { jackknifeError } from '../../src/analysis/block-sums';
import { errorsFor, errorsForDifference } from '../../src/analysis/scatter';
import { combineSpectra } from '../../src/analysis/spectra';
import { indexOfNearest, mean, sum } from '../../src/numerics/arrays';

const show = (value) => String(Number(value.toPrecision(3)));
const shellAt = (spectra, q) =>
  spectra.shells[
    indexOfNearest(
      spectra.shells.map((shell) => shell.q),
      q,
    )
  ];
const point = (shell, pair, n) => ({ q: shell.q, value: shell.pairs[pair].S.value[n] });
const slice = (spectra, pair, n) => spectra.shells.map((shell) => point(shell, pair, n));
const highest = (points) => points.reduce((a, b) => (b.value > a.value ? b : a));
const lowest = (points) => points.reduce((a, b) => (b.value < a.value ? b : a));
const between = (points, from, to) => points.filter(({ q }) => q >= from && q <= to);

const averaged = (points) => ({ value: mean(points.map(({ value }) => value)) });

/** The centre and the spread in q of a slice. */
function moments(points) {
  const of = (f) => sum(points.map(({ q, value }) => value * f(q))) / sum(points.map(({ value }) => value));
  const centre = of((q) => q);
  return { centre: { value: centre }, spread: { value: Math.sqrt(of((q) => (q - centre) ** 2)) } };
}

/** A trend is found if every pair named has the claimed sign, as surely as by two exact standard errors. */
function verdict(differences) {
  const scores = differences.map(({ value, margin }) => value / margin);
  return scores.every((score) => score > 1)
    ? 'found'
    : scores.every((score) => score < -1)
      ? 'not found: the opposite'
      : 'not found';
}

/** `dynasor` has the linked and the control's spectra of each of three or more replicas, and `multipleTau` the study's own two. */
export function paperTrends(dynasor, multipleTau) {
  const combined = (replicas) => [0, 1].map((n) => combineSpectra(replicas.map((runs) => runs[n])));
  const whole = combined(dynasor);
  const without = dynasor.map((_, n) => combined(dynasor.toSpliced(n, 1)));
  /** A jackknife over replicas, which keeps each run with its own control. */
  const estimate = (of) => ({
    value: of(whole),
    margin: errorsFor(2, whole[0]) * jackknifeError(without.map(of)),
  });
  const sideBySide = (pairs, valuesOf) =>
    pairs
      .map(
        (pair) =>
          `${pair} ${valuesOf(pair)
            .map(({ value }) => show(value))
            .join(' / ')}`,
      )
      .join('; ');
  const compare = (claim, pairs, sign, measure) => [
    claim,
    sideBySide(pairs, (pair) => whole.map((spectra) => measure(spectra, pair))),
    verdict(
      pairs.map((pair) =>
        estimate(([linked, control]) => sign * (measure(linked, pair).value - measure(control, pair).value)),
      ),
    ),
  ];
  const signOf = (claim, pairs, sign, measure) => [
    claim,
    pairs
      .map((pair) => `${pair} ${show(measure(pair, whole).value)} at q = ${show(measure(pair, whole).q)}`)
      .join('; '),
    verdict(pairs.map((pair) => estimate((runs) => sign * measure(pair, runs).value))),
  ];
  const widthsOf = (pair) =>
    multipleTau.map((spectra) => ({
      ...shellAt(spectra, 2).pairs[pair].halfWidth,
      replicas: spectra.replicas,
    }));
  const broadening = (pair) => {
    const [linked, control] = widthsOf(pair);
    return {
      value: linked.value - control.value,
      margin: errorsForDifference(2, [linked, control]) * Math.hypot(linked.error, control.error),
    };
  };
  const half = indexOfNearest(whole[0].omega, 0.5);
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
    signOf('At ω = 0.5, S does not fall to zero at large q', all, 1, (pair, [linked]) =>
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
      (pair, [, control]) => slice(control, pair, 0)[0],
    ),
    signOf(
      'With linking, cross terms are positive at small q',
      cross,
      1,
      (pair, [linked]) => slice(linked, pair, 0)[0],
    ),
    signOf('With linking, S_AB dips below zero before q = 1', ['AB'], -1, (pair, [linked]) =>
      lowest(between(slice(linked, pair, 0), 0, 1)),
    ),
    signOf(
      'With linking, polymer–linker terms dip below zero near q = 2',
      ['AX', 'BX'],
      -1,
      (pair, [linked]) => lowest(between(slice(linked, pair, 0), 1.5, 2.5)),
    ),
    [
      'Linking broadens the peak in ω, as the theory does (half-width at q = 2, multiple-tau)',
      sideBySide(all, widthsOf),
      verdict(all.map(broadening)),
    ],
  ];
}
