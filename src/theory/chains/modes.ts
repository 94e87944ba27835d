// The normal modes of a chain whose bonds are Gaussian, with the covariance b²·c^|i−j|/3 in each component.
//
// Along the chain a mode's bonds are a wave of wave number k, plus a part that dies away from each end. Its
// stiffness is λ = 3y((1 − c)² + cy) / b²(1 − c²), with y = 2 − 2cos k. The ends allow one k in each stretch of
// π/N: the bonds beyond an end must go on as c times the one before. So no matrix need be diagonalised.
import { remembering } from '../../base/remember';
import { range, sum } from '../../numerics/arrays';

export interface ChainModes {
  /** λ_p, rising from λ₀ = 0. */
  stiffness: number[];
  /** U_p, of unit length. */
  shapes: Float64Array[];
}

/** c = ⟨cos θ⟩ */
export function bondCorrelation(bending: number): number {
  return bending < 1e-4 ? bending / 3 : 1 / Math.tanh(bending) - 1 / bending;
}

/** Bond j of the wave and of the end part, for a mode that is even or odd about the middle. */
function bondParts(
  beads: number,
  c: number,
  k: number,
  isEven: boolean,
): [(j: number) => number, (j: number) => number] {
  const half = 1 + ((1 - c) ** 2 / c + 2 - 2 * Math.cos(k)) / 2;
  const decay = 1 / (half + Math.sqrt(half * half - 1));
  const trig = isEven ? Math.cos : Math.sin;
  return [
    (j) => trig(k * (j - beads / 2)),
    (j) => decay ** (j + 1) + (isEven ? 1 : -1) * decay ** (beads - j + 1),
  ];
}

function mode(beads: number, c: number, p: number): { k: number; bonds: number[] } {
  const misses = (k: number): number[][] =>
    bondParts(beads, c, k, p % 2 === 1).map((bond) => [-1, 0].map((j) => bond(j) - c * bond(j + 1)));
  const determinant = (k: number): number => {
    const [wave, end] = misses(k);
    return wave[0] * end[1] - wave[1] * end[0];
  };
  let [low, high] = [((p - 1) * Math.PI) / beads, ((p + 0.5) * Math.PI) / beads];
  const isPositiveAbove = determinant(high) > 0;
  for (let halving = 0; halving < 44; halving++) {
    const middle = (low + high) / 2;
    if (determinant(middle) > 0 === isPositiveAbove) high = middle;
    else low = middle;
  }
  const [wave, end] = bondParts(beads, c, high, p % 2 === 1);
  const [[ofWave], [ofEnd]] = misses(high);
  return { k: high, bonds: range(beads - 1).map((n) => wave(n + 1) - (ofWave / ofEnd) * end(n + 1)) };
}

function shapeOf(bonds: number[]): Float64Array {
  const places = new Float64Array(bonds.length + 1);
  bonds.forEach((bond, n) => (places[n + 1] = places[n] + bond));
  const centre = sum(places) / places.length;
  const size = Math.sqrt(sum(places.map((place) => (place - centre) ** 2)));
  return places.map((place) => (place - centre) / size);
}

/** A flexible chain is the limit of small c. */
const LEAST_CORRELATION = 1e-9;

export const chainModes = remembering((beads: number, bending: number, bond: number): ChainModes => {
  const c = Math.max(bondCorrelation(bending), LEAST_CORRELATION);
  const inner = range(beads - 1).map((n) => mode(beads, c, n + 1));
  const stiffnessAt = (k: number): number => {
    const y = 4 * Math.sin(k / 2) ** 2;
    return (3 * y * ((1 - c) ** 2 + c * y)) / (bond * bond * (1 - c * c));
  };
  return {
    stiffness: [0, ...inner.map(({ k }) => stiffnessAt(k))],
    shapes: [new Float64Array(beads).fill(beads ** -0.5), ...inner.map(({ bonds }) => shapeOf(bonds))],
  };
}, 6);
