// The `full` model. Its saddle point, with u = (ln φ, ln ψ), minimises the strictly convex
//
//     G(u) = ατ(φ + ψ) − C_A ln φ − C_B ln ψ + ρ ln Z,      Z = 1 + 2φψ e^ε + φ² e^μA + ψ² e^μB.
//
// In a coupled mixture Z also has 2w(φ + ψ), for the linkers that are bound at one end.
import type { PerPair } from '../model/species';
import type { TheorySettings } from '../settings/theory-parameters';

/** `oneEnd` is there only in a coupled mixture. */
export type LinkFractions = Record<'AB' | 'AA' | 'BB' | 'free', number> & { oneEnd?: number };
type Vector2 = readonly [number, number];

interface Point {
  u: Vector2;
  fractions: LinkFractions;
  /** The shares of linkers whose one bound end is on A, and on B. */
  dangling: Vector2;
  /** ατφ and ατψ: the densities of sites with no linker. */
  freeSites: Vector2;
  /** Mean number of a linker's ends on A and on B. */
  ends: Vector2;
  /** ∂G/∂u: free sites plus bound ends, less all sites. */
  gradient: Vector2;
}

export interface SaddlePoint extends Omit<Point, 'u' | 'gradient' | 'dangling'> {
  potentials: PerPair<number>;
  /** The largest relative violation of site conservation. */
  residual: number;
  iterations: number;
  /** So few sites are free that the stiffest direction of W has been capped. */
  saturated: boolean;
}

const TOLERANCE = 2e-12;
const MAX_ITERATIONS = 200;
/** Curvatures of G below this share of the site density are lost in rounding. */
const LEAST_CURVATURE = 1e-9;
/** No component of u lies further than this from any other candidate, for |ε|, |μ| ≤ 1000. */
const LONGEST_STEP = 2000;

function evaluate(settings: TheorySettings, u: Vector2): Point {
  const { epsilon, muA, muB, rho0, cA, cB, alpha, tau } = settings;
  const logOneEnd = settings.coupled ? Math.log(2 * settings.oneEndWeight) : -Infinity;
  const logs = [
    Math.LN2 + u[0] + u[1] + epsilon,
    2 * u[0] + muA,
    2 * u[1] + muB,
    0,
    logOneEnd + u[0],
    logOneEnd + u[1],
  ];
  const largest = Math.max(...logs);
  const [ab, aa, bb, free, a, b] = logs.map((log) => Math.exp(log - largest));
  const z = ab + aa + bb + free + a + b;
  const ends = [(ab + 2 * aa + a) / z, (ab + 2 * bb + b) / z] as const;
  const freeSites = [alpha * tau * Math.exp(u[0]), alpha * tau * Math.exp(u[1])] as const;
  return {
    u,
    fractions: {
      AB: ab / z,
      AA: aa / z,
      BB: bb / z,
      ...(settings.coupled && { oneEnd: (a + b) / z }),
      free: free / z,
    },
    dangling: [a / z, b / z],
    freeSites,
    ends,
    gradient: [freeSites[0] + rho0 * ends[0] - cA, freeSites[1] + rho0 * ends[1] - cB],
  };
}

interface Curvature {
  /** H⁻¹·(a, b). */
  solve(a: number, b: number): Vector2;
  capped: boolean;
}

/** H = ατ·diag(φ, ψ) + ρ·Cov(ends), kept at least `floor` times the site densities. */
function curvature(
  { rho0, cA, cB }: TheorySettings,
  { fractions, dangling: [A, B], freeSites }: Point,
  floor: number,
): Curvature {
  const { AB, AA, BB, free } = fractions;
  // Cov = Σ over pairs of states p·p′·(n − n′)(n − n′)ᵀ, whose terms lie along six directions.
  // Summing positive weights leaves the determinant free of cancellation.
  const both = rho0 * free * AB;
  const exchange = rho0 * (AB * (AA + BB) + 4 * AA * BB + A * B);
  // Along (1, −2) and (2, −1).
  const [steep, shallow] = [rho0 * A * BB, rho0 * B * AA];
  const determinant = (a: number, b: number): number =>
    a * b +
    (a + b) * (both + exchange) +
    4 * both * exchange +
    steep * (4 * a + b + 9 * both + exchange + 9 * shallow) +
    shallow * (a + 4 * b + 9 * both + exchange);
  let onlyA = freeSites[0] + 4 * rho0 * free * AA + rho0 * (A * (free + AA) + B * AB);
  let onlyB = freeSites[1] + 4 * rho0 * free * BB + rho0 * (B * (free + BB) + A * AB);
  const shared = both + exchange + steep + shallow;
  const capped = determinant(onlyA, onlyB) <= floor * ((onlyA + shared) * cB + (onlyB + shared) * cA);
  if (capped) {
    onlyA += floor * cA;
    onlyB += floor * cB;
  }
  const det = determinant(onlyA, onlyB);
  return {
    capped,
    solve: (a, b) => [
      (onlyB * a + both * (a - b) + exchange * (a + b) + 2 * steep * (2 * a + b) + shallow * (a + 2 * b)) /
        det,
      (onlyA * b + both * (b - a) + exchange * (a + b) + steep * (2 * a + b) + 2 * shallow * (a + 2 * b)) /
        det,
    ],
  };
}

/**
 * Moves along Newton's direction until the slope of G has mostly gone. At large |ε| G is nearly a
 * set of flat facets, so the full step may be far too long or too short.
 */
function newtonStep(settings: TheorySettings, from: Point): Point {
  const [du, dv] = curvature(settings, from, 1e-15).solve(-from.gradient[0], -from.gradient[1]);
  const slopeAt = ({ gradient }: Point): number => gradient[0] * du + gradient[1] * dv;
  const goal = 0.25 * Math.abs(slopeAt(from));
  let short = 0;
  let long = LONGEST_STEP / Math.max(Math.abs(du), Math.abs(dv));
  let length = Math.min(1, long / 2);
  let best = from;
  for (let trial = 0; trial < 100; trial++) {
    const point = evaluate(settings, [from.u[0] + length * du, from.u[1] + length * dv]);
    const slope = slopeAt(point);
    if (Math.abs(slope) <= goal) return point;
    if (slope < 0) [short, best] = [length, point];
    else long = length;
    length = Math.min((short + long) / 2, 2 * length);
  }
  return best;
}

/** τW = Bᵀ H⁻¹ B − diag(1/C_A, 1/C_B, 0), with B = [[−1, 0, m_A], [0, −1, m_B]]. */
function potentialsAt(
  { cA, cB, tau }: TheorySettings,
  { ends }: Point,
  { solve }: Curvature,
): PerPair<number> {
  const [aa, ab] = solve(1, 0);
  const [ax, bx] = solve(ends[0], ends[1]);
  return {
    AA: (aa - 1 / cA) / tau,
    BB: (solve(0, 1)[1] - 1 / cB) / tau,
    XX: (ends[0] * ax + ends[1] * bx) / tau,
    AB: ab / tau,
    AX: -ax / tau,
    BX: -bx / tau,
  };
}

export function solveSaddlePoint(settings: TheorySettings): SaddlePoint {
  const { cA, cB, alpha, tau } = settings;
  const residualOf = ({ gradient }: Point): number =>
    Math.max(Math.abs(gradient[0]) / cA, Math.abs(gradient[1]) / cB);
  let point = evaluate(settings, [Math.log(cA / (alpha * tau)), Math.log(cB / (alpha * tau))]);
  let iterations = 0;
  for (; residualOf(point) > TOLERANCE && iterations < MAX_ITERATIONS; iterations++)
    point = newtonStep(settings, point);
  // Convergence is quadratic, so one more step reaches the limit of rounding.
  const polished = residualOf(point) > 0 ? newtonStep(settings, point) : point;
  if (residualOf(polished) < residualOf(point)) point = polished;
  const hessian = curvature(settings, point, LEAST_CURVATURE);
  const { fractions, freeSites, ends } = point;
  return {
    fractions,
    freeSites,
    ends,
    potentials: potentialsAt(settings, point, hessian),
    residual: residualOf(point),
    iterations,
    saturated: hessian.capped,
  };
}
