import type * as z from 'zod/mini';
import type { Shell } from '../../analysis/shells';
import type { Sampling } from '../../analysis/spectra-accumulator';
import type { Cell } from '../../model/cell';
import type { Vector3 } from '../../numerics/vector3';
import type { AnalysisSettings } from '../../settings/analysis-parameters';
import type { Settings } from '../../settings/settings';
import type { Simulation } from '../../simulation/simulation';
import type { Exact } from './exact';
import type { Shapes } from './shapes';

/** What is measured: a running simulation, or an imported trajectory, whose steps are its frames. */
export interface Subject extends Sampling {
  cell: Cell;
  /** The steps that make up `interval`. */
  sampleEvery: number;
  /** The present fixed-point positions: A, then B, then X. The next call overwrites them. */
  positions(): Int32Array;
  /** Which periodic image each of those is in, if that is known. */
  images?(): Int32Array | undefined;
  velocities?: Velocities;
  simulation?: Simulation;
}

export interface Velocities {
  /** The steps between samples that are close enough to follow them. */
  every: number;
  /** Cartesian, in the order of the positions. The next call overwrites them. */
  read(): Float32Array;
  /** kT/m of A, B and X. */
  thermal(): Vector3;
}

export interface Sampler<Saved, Read = Saved> {
  /** Sample n is due n times this many steps after the first. */
  every: number;
  /** The first sample from `sample` on that is needed. By default all are. */
  nextNeeded?(sample: number): number;
  /** It must leave the simulation as it is. */
  add(sample: number): void;
  /** May share its arrays with the running sums. */
  save(): Saved;
  restore(saved: Read): void;
}

/** How far a sampler has got. `lastSample` is −1 before the first. */
export interface Progress {
  firstStep: number;
  nextSample: number;
  lastSample: number;
}

export interface Measurement<Result, Saved, Read = Saved> {
  /** A result that is read off the present state needs none. */
  sampler?: Sampler<Saved, Read>;
  /** Undefined while there are too few samples. It is computed only when asked for. */
  result(progress: Progress): Result | undefined;
}

export interface Observable<Result = unknown, Saved = unknown> {
  /** While this is false, nothing is allocated, sampled or saved. By default it is always measured. */
  isWanted?(settings: AnalysisSettings & Partial<Settings>): boolean;
  /** Throws an InputError for whatever `start` could not do, and allocates nothing. */
  check?(settings: AnalysisSettings, shells: readonly Shell[]): void;
  /** Undefined if the subject cannot give it. It runs before an update takes effect, so leave measuring to `add`. */
  start(subject: Subject, settings: AnalysisSettings): Measurement<Result, Saved> | undefined;
  /** One result from those of two or more replicas, with errors from their scatter. Some may have fewer lags. */
  combine(results: Result[]): Result;
  resultSchema(shapes: Shapes): z.ZodMiniType<Result>;
  savedSchema?(shapes: Shapes): z.ZodMiniType<Saved>;
}

/**
 * Compiles only if the schemas have exactly the fields that `save` and `result` return.
 * Write `savedSchema` above `start`, which takes the type for `restore` from it, and `combine` below it.
 */
export function observable<
  Result,
  ResultSchema extends z.ZodMiniType,
  Saved = never,
  SavedSchema extends z.ZodMiniType = z.ZodMiniNever,
>(
  definition: Pick<Observable, 'isWanted' | 'check'> & {
    savedSchema?(shapes: Shapes): SavedSchema;
    resultSchema(shapes: Shapes): ResultSchema;
    start(
      subject: Subject,
      settings: AnalysisSettings,
    ): Measurement<Result, Saved, z.output<SavedSchema>> | undefined;
    combine(results: NoInfer<Result>[]): NoInfer<Result>;
  } & NoInfer<Exact<ResultSchema, Result, 'result'> & Exact<SavedSchema, Saved, 'saved'>>,
): Observable<Result, Saved> {
  return definition as Observable<Result, Saved>;
}
