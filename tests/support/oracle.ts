// The force field in its slow, obvious float64 form: every pair, no lists, no shared code with the kernel.

export function toCoordinates({ positions, box, tilt = 0 }) {
  return Float64Array.from(
    positions,
    (x, n) => (x * box[n % 3] + (n % 3 ? 0 : positions[n + 1] * tilt)) / 2 ** 32,
  );
}

export function fene(r, { bondStiffness, bondLimit }) {
  const spring = -0.5 * bondStiffness * bondLimit ** 2 * Math.log(Math.max(1 - (r / bondLimit) ** 2, 0.1));
  return spring + (r < 2 ** (1 / 6) ? 4 * (r ** -12 - r ** -6) + 1 : 0);
}

export function repulsion(r, sigma, epsilon = 1) {
  const unshifted = (x) => 4 * epsilon * (x ** -12 - x ** -6);
  return r < 1.12 * sigma ? unshifted(r / sigma) - unshifted(1.12) : 0;
}

export function tether(r, length = 1.6) {
  return 15 * (r - length) ** 2;
}

/** A repulsion that goes on within 0.8σ as the parabola in r with the same value and slope. */
export function softened(energy, r, sigma = 1) {
  const core = 0.8 * sigma;
  if (r >= core) return energy(r);
  const slope = (energy(core * (1 + 1e-6)) - energy(core * (1 - 1e-6))) / (2e-6 * core);
  return energy(core) + (slope * (r * r - core * core)) / (2 * core);
}

/** The bond of a coupled mixture's linker. */
export function spring(r, kappa) {
  return 0.5 * kappa * r * r + softened((x) => (x < 2 ** (1 / 6) ? 4 * (x ** -12 - x ** -6) + 1 : 0), r);
}

/** `field` is a simulation's mixture. With `only`, just the terms in which that particle takes part. */
export function energies(state, x, field, { tethered = false, only = undefined, strained = (d) => d } = {}) {
  const { chainStarts, links, box, tilt = 0 } = state;
  const monomers = chainStarts.at(-1);
  const particles = x.length / 3;
  const vector = (i, j) => {
    const shift = tilt * Math.round((x[3 * j + 1] - x[3 * i + 1]) / box[1]);
    const nearest = box.map((edge, k) => {
      const gap = x[3 * j + k] - x[3 * i + k] - (k ? 0 : shift);
      return gap - edge * Math.round(gap / edge);
    });
    return strained(nearest);
  };
  const length = (i, j) => Math.hypot(...vector(i, j));
  const counts = (...members) => only === undefined || members.includes(only);
  const total = { pair: 0, bond: 0, angle: 0 };
  const bonded = new Set();
  const addBond = (i, j) => {
    bonded.add(i * particles + j);
    if (!counts(i, j)) return;
    const r = length(i, j);
    if (!field.coupled) total.bond += fene(r, field);
    else
      total.bond +=
        i >= monomers
          ? spring(r, field.linkerSpring)
          : fene(r, field) + spring(r, 0) - fene(r, { ...field, bondStiffness: 0 });
  };
  for (let chain = 0; chain + 1 < chainStarts.length; chain++) {
    for (let i = chainStarts[chain]; i + 1 < chainStarts[chain + 1]; i++) {
      addBond(i, i + 1);
      if (i + 2 >= chainStarts[chain + 1] || !counts(i, i + 1, i + 2)) continue;
      const [a, b] = [vector(i, i + 1), vector(i + 1, i + 2)];
      total.angle +=
        field.bending * (1 - (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) / Math.hypot(...a) / Math.hypot(...b));
    }
  }
  links.forEach((monomer, n) => {
    if (n % 2 === 0) addBond(monomers + n, monomers + n + 1);
    if (monomer >= 0 && !tethered) addBond(monomer, monomers + n);
    if (monomer >= 0 && tethered && counts(monomer, monomers + n))
      total.bond += tether(length(monomer, monomers + n), field.tetherLength);
  });
  const size = (i) => (field.swelling ?? 1) * (i < monomers ? 1 : field.linkerSize);
  for (let i = 0; i < particles; i++) {
    for (let j = i + 1; j < particles; j++) {
      if (!counts(i, j) || bonded.has(i * particles + j)) continue;
      const sigma = (size(i) + size(j)) / 2;
      const hard = (r) => repulsion(r, sigma, field.pairEnergy);
      total.pair += field.coupled ? softened(hard, length(i, j), sigma) : hard(length(i, j));
    }
  }
  return total;
}

/** Minus the gradient of the energy, by central differences. */
export function forceOn(particle, state, field, tethered = false) {
  const x = toCoordinates(state);
  const step = 1e-7;
  return [0, 1, 2].map((axis) => {
    const [behind, ahead] = [-step, step].map((shift) => {
      const { pair, bond, angle } = energies(
        state,
        x.with(3 * particle + axis, x[3 * particle + axis] + shift),
        field,
        { tethered, only: particle },
      );
      return pair + bond + angle;
    });
    return (behind - ahead) / (2 * step);
  });
}
