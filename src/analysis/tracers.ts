import { range } from '../numerics/arrays';
import { besselJ0 } from '../numerics/bessel';
import { edgeLengths, type Cell } from '../model/cell';
import { PERIOD } from '../model/configuration';
import { perSpecies, type Species } from '../model/species';
import { BlockSums, jackknifeError } from './block-sums';
import { multipleTau, reportedLags, type LagBuffer, type LagScheme } from './lag-buffer';
import { meanRow, withFewestLags } from './scatter';
import type { Sampling } from './spectra-accumulator';
import { bufferFor, UnevenBuffer } from './uneven-buffer';

interface SpeciesMotion {
  /** How many particles were followed. */
  tracers: number;
  /** ⟨|r(t) − r(0)|²⟩ at each of `time`, and its standard error. */
  msd: number[];
  msdError: number[];
  /** ⟨exp(i q·[r(t) − r(0)])⟩ over all directions of q, by q and then by time. It is 1 at t = 0. */
  selfF: number[][];
}

/**
 * How single particles move.
 *
 * @example
 * const diffusion = motion.species.X.msd.at(-1)! / (6 * motion.time.at(-1)!);
 */
export interface Motion {
  time: number[];
  q: number[];
  species: Record<Species, SpeciesMotion>;
}

export function combineMotion(all: Motion[]): Motion {
  const { time, q } = withFewestLags(all);
  const species = perSpecies((name) => {
    const each = all.map((motion) => motion.species[name]);
    const { value, error } = meanRow(each.map(({ msd }) => msd));
    return {
      tracers: each[0].tracers,
      msd: value,
      msdError: error,
      selfF: q.map((_, shell) => meanRow(each.map(({ selfF }) => selfF[shell])).value),
    };
  });
  return { time, q, species };
}

const MAX_TRACERS = 200;
/** Squared displacements are binned by the top bits of their float32 form: eight bins to an octave. */
const BINS = 384;
const MANTISSA_SHIFT = 20;
/** The first bin starts at 2⁻⁴⁰ of the squared box size. */
const FIRST_BIN = (127 - 40) << (23 - MANTISSA_SHIFT);

const sinc = (phase: number): number => (phase === 0 ? 1 : Math.sin(phase) / phase);

/** Evenly spread, but by an irrational stride, so that no place along a chain is favoured. */
function chooseTracers(first: number, count: number): number[] {
  if (count <= MAX_TRACERS) return range(count).map((n) => first + n);
  return range(MAX_TRACERS).map(
    (n) => first + Math.floor(((n + ((n * 0.6180339887) % 1)) * count) / MAX_TRACERS),
  );
}

/**
 * Follows up to 200 particles of each species. From the distribution of their displacements come the
 * mean squared displacement and the self part of F, averaged over directions: ⟨sin(qΔr)/qΔr⟩,
 * or ⟨J₀(qΔr)⟩ in a plane.
 */
export class Tracers {
  readonly buffer: LagBuffer;
  readonly squares: BlockSums;
  /** For each lag, species and bin: the count and the sum of squared displacements. */
  readonly histogram: Float64Array;
  /** Unwrapped, in fixed-point units. */
  readonly paths: Float64Array;
  private readonly scheme: LagScheme;
  private readonly groups: number[][];
  private readonly points: Float64Array;
  private readonly size: number;
  /** One species' squared displacements at one lag, and the same as float32. */
  private readonly latest = new Float64Array(MAX_TRACERS);
  private readonly floats = new Float32Array(MAX_TRACERS);
  private readonly floatBits = new Int32Array(this.floats.buffer);

  constructor(
    private readonly cell: Cell,
    private readonly sampling: Sampling,
  ) {
    const [a, b, x] = sampling.counts;
    this.groups = [chooseTracers(0, a), chooseTracers(a, b), chooseTracers(a + b, x)];
    this.scheme = multipleTau(sampling.bursts);
    this.paths = new Float64Array(3 * this.groups.flat().length);
    this.points = new Float64Array(this.paths.length);
    this.buffer = bufferFor(this.scheme, this.paths.length, sampling.schedule);
    const { rows } = this.buffer;
    this.squares = new BlockSums(rows, 3);
    this.histogram = new Float64Array(rows * 3 * BINS * 2);
    this.size = Math.max(...edgeLengths(cell));
  }

  /** Without `images`, no particle may move half a box between samples. */
  add(sample: number, positions: Int32Array, images?: Int32Array): void {
    const { paths, points, cell } = this;
    let at = 0;
    for (const group of this.groups) {
      for (const particle of group) {
        for (let axis = 0; axis < 3; axis++) {
          const n = 3 * particle + axis;
          if (images) paths[at + axis] = images[n] * PERIOD + (positions[n] >>> 0);
          else paths[at + axis] += (positions[n] - paths[at + axis]) | 0;
        }
        for (let axis = 0; axis < 3; axis++) {
          points[at + axis] =
            (paths[at] * cell[0][axis] + paths[at + 1] * cell[1][axis] + paths[at + 2] * cell[2][axis]) /
            (PERIOD * this.size);
        }
        at += 3;
      }
    }
    const block = this.squares.blockFor(sample);
    block[3]++;
    this.buffer.push(sample, points, (row, past, offset) => this.addDisplacements(block, row, past, offset));
  }

  private addDisplacements(block: Float64Array, row: number, past: Float64Array, offset: number): void {
    const { points, histogram, latest, floats, floatBits } = this;
    for (let species = 0, at = 0; species < 3; species++) {
      const bins = 2 * BINS * (3 * row + species);
      let total = 0;
      const count = this.groups[species].length;
      for (let n = 0; n < count; n++, at += 3) {
        const x = points[at] - past[offset + at];
        const y = points[at + 1] - past[offset + at + 1];
        const z = points[at + 2] - past[offset + at + 2];
        const square = x * x + y * y + z * z;
        latest[n] = floats[n] = square;
        total += square;
      }
      // In one loop, each tracer would wait for the bin of the one before.
      for (let n = 0; n < count; n++) {
        const bin = bins + 2 * Math.min(Math.max((floatBits[n] >> MANTISSA_SHIFT) - FIRST_BIN, 0), BINS - 1);
        histogram[bin]++;
        histogram[bin + 1] += latest[n];
      }
      block[4 * row + species] += total;
    }
    block[4 * row + 3]++;
  }

  result(lastSample: number): Motion | undefined {
    const lags =
      this.buffer instanceof UnevenBuffer
        ? this.buffer.reportedLags()
        : reportedLags(this.scheme, this.squares.filledRows(), lastSample);
    if (!lags) return undefined;
    const { whole, without } = this.squares.replicas(lags.length);
    const q = this.sampling.shells.map((shell) => shell.q);
    const species = perSpecies((_, s) => {
      const tracers = this.groups[s].length;
      const scale = this.size ** 2 / tracers;
      const byLag = lags.map((_lag, row) =>
        row === 0 ? q.map(() => (tracers ? 1 : NaN)) : this.selfCorrelation(row, s, q),
      );
      return {
        tracers,
        msd: lags.map((_lag, row) => scale * whole[3 * row + s]),
        msdError: lags.map((_lag, row) => scale * jackknifeError(without.map((means) => means[3 * row + s]))),
        selfF: q.map((_q, shell) => byLag.map((values) => values[shell])),
      };
    });
    return { time: lags.map((lag) => lag * this.sampling.interval), q, species };
  }

  private selfCorrelation(row: number, species: number, q: readonly number[]): number[] {
    const bins = this.histogram.subarray(2 * BINS * (3 * row + species));
    const overDirections = this.sampling.flat ? besselJ0 : sinc;
    const sums = q.map(() => 0);
    let total = 0;
    for (let bin = 0; bin < 2 * BINS; bin += 2) {
      if (bins[bin] === 0) continue;
      const displacement = this.size * Math.sqrt(bins[bin + 1] / bins[bin]);
      total += bins[bin];
      for (let n = 0; n < q.length; n++) sums[n] += bins[bin] * overDirections(q[n] * displacement);
    }
    return sums.map((value) => value / total);
  }
}
