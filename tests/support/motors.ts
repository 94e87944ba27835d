// Lone motors, each on a chain of its own. Nothing repels and nothing lets go, so the answers are exact.
import { distance, separation } from '../../src/model/configuration';
import { mean, range } from '../../src/numerics/arrays';
import { dot } from '../../src/numerics/vector3';
import { sample } from './sampling';
import { build, rod, simulate } from './systems';

export function loneMotors({ chains, length, site }, values) {
  const starts = range(chains).map((n) => [1, 1 + 9 * (n % 10), 1 + 9 * Math.floor(n / 10)]);
  const from = build({
    box: 100,
    chainsA: starts.map((start) => rod(start, [0.97, 0, 0], length)),
    linkers: starts.map(([x, y, z]) => rod([x + 0.97 * site, y + 1.6, z], [0, 0.97, 0], 2)),
    links: starts.flatMap((_, n) => [n * length + site, -1]),
  });
  const held = { kinetics: 'equilibrium', oneEndWeight: 1e6, muA: -50, pairEnergy: 0, stepChance: 1 };
  return simulate({ ...held, ...values }, { from: { ...from, bonds: 'tethered' } });
}

/** Forward steps over backward ones, of motors that stay clear of the ends. They step seldom, so that drag is no load. */
export function stepRatio(drive, { chains, attempts, attemptEvery, seed = 1 }) {
  const length = 40;
  const simulation = loneMotors({ chains, length, site: 12 }, { drive, attemptEvery, timestep: 0.01, seed });
  simulation.advance(attemptEvery * attempts);
  const sites = Array.from(
    simulation.engine.links.filter((monomer) => monomer >= 0),
    (monomer) => monomer % length,
  );
  return { ...simulation.book.steps, sites };
}

/** The mean site, counted from the middle, where the weight of a site grows by exp(`slope`) from each to the next. */
export function meanSiteFor(slope, length) {
  const weights = range(length).map((n) => Math.exp(slope * n));
  return mean(weights.map((weight, n) => weight * n)) / mean(weights) - (length - 1) / 2;
}

/** Loads each motor with the energy force·s, where s is how far it is along its stiff chain. Gives the mean site and bond length. */
export function underLoad(drive, force, { chains, length, steps }) {
  const simulation = loneMotors(
    { chains, length, site: length / 2 },
    { drive, attemptEvery: 10, bending: 500 },
  );
  const { engine } = simulation;
  const PUSH_EVERY = 5;
  function push() {
    const [state, velocities] = [engine.configuration(), engine.velocities()];
    for (let chain = 0; chain < chains; chain++) {
      const [first, last] = [chain * length, (chain + 1) * length - 1];
      const bead = chains * length + 2 * chain + (state.links[2 * chain] < 0 ? 1 : 0);
      const span = distance(state, first, last);
      const along = range(3).map((axis) => separation(state, first, last, axis) / span);
      const offset = range(3).map((axis) => separation(state, first, bead, axis));
      const reach = dot(offset, along);
      const impulse = force * PUSH_EVERY * simulation.mixture.timestep;
      along.forEach((unit, axis) => {
        const turning = (offset[axis] - reach * unit) / span;
        velocities[3 * bead + axis] -= impulse * unit;
        velocities[3 * first + axis] += impulse * (unit + turning);
        velocities[3 * last + axis] -= impulse * turning;
      });
    }
    engine.setVelocities(velocities);
  }
  const loaded = {
    advance(count) {
      for (let done = 0; done < count; done += PUSH_EVERY) {
        push();
        simulation.advance(PUSH_EVERY);
      }
    },
  };
  loaded.advance(steps / 10);
  const [site, bond] = sample(loaded, { steps, every: 100 }, () => {
    const state = engine.configuration();
    const sites = Array.from(
      state.links.filter((monomer) => monomer >= 0),
      (monomer) => monomer % length,
    );
    const spans = range(chains).map((n) => distance(state, n * length, (n + 1) * length - 1));
    return [mean(sites) - (length - 1) / 2, mean(spans) / (length - 1)];
  });
  return { site, bond: bond.value };
}
