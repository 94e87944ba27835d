// Each potential gives `tension`, U′(r)/r for four squared distances, and `energy`, U(r) for one.
import { add, div, larger, largestLane, mul, smaller, splat, sub } from '../../numerics/kernel/vector';
import { own, TEAR_SCRATCH } from './scratch';

/** U = 4ε[(σ/r)¹² − (σ/r)⁶], cut and shifted. */
export class LennardJones {
  cutoff: f32 = 0;
  private sigma2: v128 = splat(1);
  private cutoff2: v128 = splat(0);
  private core2: v128 = splat(1);
  private attraction: v128 = splat(0);
  private repulsion: v128 = splat(0);
  private epsilon: f64 = 0;

  /** Within r = core·σ the tension stops growing, which lets overlapping beads part gently. */
  set(epsilon: f32, sigma: f32, cutoff: f32, core: f32): void {
    this.epsilon = epsilon;
    this.cutoff = cutoff;
    this.sigma2 = splat(sigma * sigma);
    this.cutoff2 = splat(cutoff * cutoff);
    this.core2 = splat(core * core * sigma * sigma);
    this.attraction = splat((24 * epsilon) / (sigma * sigma));
    this.repulsion = splat((48 * epsilon) / (sigma * sigma));
  }

  tension(r2: v128): v128 {
    const s2 = div(this.sigma2, larger(r2, this.core2));
    const s4 = mul(s2, s2);
    const tension = mul(mul(s4, s4), sub(this.attraction, mul(mul(this.repulsion, s2), s4)));
    return v128.and(tension, f32x4.lt(r2, this.cutoff2));
  }

  energy(r2: f64): f64 {
    const cutoff2 = <f64>f32x4.extract_lane(this.cutoff2, 0);
    if (r2 >= cutoff2) return 0;
    const outer2 = max(r2, <f64>f32x4.extract_lane(this.core2, 0));
    const withinCore = 0.5 * <f64>f32x4.extract_lane(this.tension(this.core2), 0) * (r2 - outer2);
    return this.unshifted(outer2) - this.unshifted(cutoff2) + withinCore;
  }

  private unshifted(r2: f64): f64 {
    const s2 = <f64>f32x4.extract_lane(this.sigma2, 0) / r2;
    const s6 = s2 * s2 * s2;
    return 4 * this.epsilon * s6 * (s6 - 1);
  }
}

const WCA_CUTOFF2: f32 = 1.259921; // 2^(1/3)
/** As in LAMMPS, so that a link formed close to R₀ feels a finite force. */
const LOG_FLOOR: f32 = 0.1;

/** U = −½·k·R₀²·ln(1 − r²/R₀²), plus the WCA repulsion with ε = σ = 1. */
export class Fene {
  /** r² at which a bond counts as torn: LAMMPS's limit, where 1 − r²/R₀² reaches −3. */
  private torn2: f32 = 0;
  private stiffness: v128 = splat(0);
  private perLimit2: v128 = splat(0);
  // Constants are fields, since a load is cheaper than building a vector in a loop.
  private one: v128 = splat(1);
  private logFloor: v128 = splat(LOG_FLOOR);
  private wcaCutoff2: v128 = splat(WCA_CUTOFF2);
  private attraction: v128 = splat(24);
  private repulsion: v128 = splat(48);
  private least2: v128 = splat(0.01);
  private perCore2: v128 = splat(0);

  /** Within r = `core` the repulsion's tension stops growing. */
  set(stiffness: f32, limit: f32, core: f32): void {
    this.perCore2 = splat(1 / (core * core));
    this.stiffness = splat(stiffness);
    this.perLimit2 = splat(1 / (limit * limit));
    this.torn2 = 4 * limit * limit;
  }

  /** Each thread keeps the largest r² that it has met, by which a torn bond shows. */
  watch(r2: v128): void {
    v128.store(own, larger(v128.load(own, TEAR_SCRATCH), r2), TEAR_SCRATCH);
  }

  forgetTears(): void {
    v128.store(own, splat(0), TEAR_SCRATCH);
  }

  hasTorn(): bool {
    return largestLane(v128.load(own, TEAR_SCRATCH)) >= this.torn2;
  }

  tension(r2: v128): v128 {
    this.watch(r2);
    return this.tensionGiven(r2, this.inverse(r2));
  }

  /** 1/r², finite at r = 0. */
  inverse(r2: v128): v128 {
    return div(this.one, larger(r2, this.least2));
  }

  tensionGiven(r2: v128, s2: v128): v128 {
    const spring = div(this.stiffness, larger(sub(this.one, mul(r2, this.perLimit2)), this.logFloor));
    return add(spring, v128.and(this.wcaTension(smaller(s2, this.perCore2)), f32x4.lt(r2, this.wcaCutoff2)));
  }

  private wcaTension(s2: v128): v128 {
    const s4 = mul(s2, s2);
    return mul(mul(s4, s4), sub(this.attraction, mul(mul(this.repulsion, s2), s4)));
  }

  energy(r2: f64): f64 {
    const perLimit2 = <f64>f32x4.extract_lane(this.perLimit2, 0);
    const stiffness = <f64>f32x4.extract_lane(this.stiffness, 0);
    const spring = (-0.5 * stiffness * Math.log(max<f64>(1 - r2 * perLimit2, LOG_FLOOR))) / perLimit2;
    const outer2 = max(r2, 1 / <f64>f32x4.extract_lane(this.perCore2, 0));
    const withinCore = 0.5 * <f64>f32x4.extract_lane(this.wcaTension(this.perCore2), 0) * (r2 - outer2);
    const s6 = 1 / (outer2 * outer2 * outer2);
    return r2 < WCA_CUTOFF2 ? spring + 4 * s6 * (s6 - 1) + 1 + withinCore : spring;
  }
}

/** U = ½·κ·r², plus the same repulsion as in a FENE bond. It cannot tear. */
export class Spring {
  private stiffness: v128 = splat(0);
  private core: LennardJones = new LennardJones();

  set(stiffness: f32, core: f32): void {
    this.stiffness = splat(stiffness);
    this.core.set(1, 1, sqrt(WCA_CUTOFF2), core);
  }

  tension(r2: v128): v128 {
    return add(this.stiffness, this.core.tension(r2));
  }

  energy(r2: f64): f64 {
    return 0.5 * <f64>f32x4.extract_lane(this.stiffness, 0) * r2 + this.core.energy(r2);
  }
}

/** U = ½·k·(r − r₀)². */
export class Tether {
  private stiffness: v128 = splat(0);
  private pull: v128 = splat(0);
  private core2: v128 = splat(0.01);
  private length: f64 = 0;

  set(stiffness: f32, length: f32): void {
    this.stiffness = splat(stiffness);
    this.pull = splat(stiffness * length);
    this.length = length;
  }

  tension(r2: v128): v128 {
    return sub(this.stiffness, div(this.pull, f32x4.sqrt(larger(r2, this.core2))));
  }

  energy(r2: f64): f64 {
    const stretch = Math.sqrt(r2) - this.length;
    return 0.5 * <f64>f32x4.extract_lane(this.stiffness, 0) * stretch * stretch;
  }
}
