import { CurrentsAccumulator } from '../../src/analysis/currents-accumulator';
import { SpectraAccumulator } from '../../src/analysis/spectra-accumulator';
import { PAIR_INDICES } from '../../src/model/species';
import { mean } from '../../src/numerics/arrays';
import { dot, norm } from '../../src/numerics/vector3';

/** j(q) of some particles, in float64: its length along q and its part across, each as [real, imaginary]. */
function directCurrent(particles, q) {
  const along = q.map((x) => x / norm(q));
  return [Math.cos, Math.sin].map((wave) => {
    const j = [0, 1, 2].map((axis) =>
      particles.reduce((all, { r, v }) => all + v[axis] * wave(dot(q, r)), 0),
    );
    return { along: dot(j, along), across: j.map((x, axis) => x - dot(j, along) * along[axis]) };
  });
}

/**
 * C_L and C_T by Dynasor's definition: over all time origins and all particles, with ab + ba for a cross term.
 * A frame is a list of { species, r, v }.
 */
export function directCurrents(frames, q, pair, lags) {
  const of = (species) =>
    frames.map((frame) =>
      directCurrent(
        frame.filter((one) => pair === 'total' || one.species === species),
        q,
      ),
    );
  const [a, b] = (PAIR_INDICES[pair] ?? [0, 0]).map(of);
  const orders =
    pair === 'total' || pair[0] === pair[1]
      ? [[a, a]]
      : [
          [a, b],
          [b, a],
        ];
  const correlate = (product) =>
    lags.map((lag) => {
      let total = 0;
      for (const [early, late] of orders)
        for (let n = lag; n < frames.length; n++)
          for (const part of [0, 1]) total += product(early[n - lag][part], late[n][part]);
      return total / (frames.length - lag) / frames[0].length;
    });
  return {
    longitudinal: correlate((x, y) => x.along * y.along),
    transverse: correlate((x, y) => dot(x.across, y.across) / 2),
  };
}

/**
 * A shell's current for free Langevin particles with kT = m = 1. Velocities and the step are jointly Gaussian:
 * the velocities' covariance is ψ = exp(−t/τ), and that of either with the step is τ(1 − ψ).
 */
export function freeCurrent({ indices }, { box, damping }, part, t) {
  const kept = Math.exp(-t / damping);
  return mean(
    indices.map((index) => {
      const q = (2 * Math.PI * Math.hypot(...index)) / box;
      const F = Math.exp(-q * q * damping * (t - damping * (1 - kept)));
      return (kept - (part === 'longitudinal' ? (q * damping * (1 - kept)) ** 2 : 0)) * F;
    }),
  );
}

/** For each shell from `firstShell` on, C_L(q,ω) of AA over ω²S/q² between two frequencies, both from the same frames of a run. */
export function continuityOf(run, { every, frames, window, firstShell = 0 }, [lowest, highest]) {
  const { subject } = run.averages;
  const sampling = { ...subject, shells: subject.shells.slice(firstShell), bursts: false };
  const interval = every * run.settings.timestep;
  const settings = { convention: 'species', correlator: 'window', window };
  const [density, current] = [SpectraAccumulator, CurrentsAccumulator].map(
    (Accumulator) => new Accumulator(settings, { ...sampling, interval }),
  );
  for (let frame = 0; frame < frames; frame++) {
    for (const each of [density, current]) each.add(frame, subject.positions(), subject.velocities.read());
    run.simulation.advance(every);
  }
  const { omega, shells } = density.result(frames - 1);
  return current.result(frames - 1, interval, [1, 1, 1]).shells.map(({ q, longitudinal }, shell) => ({
    q,
    ratios: omega.flatMap((at, n) =>
      at >= lowest && at <= highest
        ? longitudinal.AA.spectrum.value[n] / ((at / q) ** 2 * shells[shell].pairs.AA.S.value[n])
        : [],
    ),
  }));
}
